import { escapeUTF8 as escape } from 'entities';
import type { Rendered } from './markdown.js';

interface Link {
  url: string;
  title: string;
}

export type Doc = Rendered & Link;

interface Site {
  docs: Link[];
  examples: Link[];
}

const links = (pages: Link[], current?: string): string =>
  `<ul>${pages
    .map(({ url, title }) => {
      const mark = url === current ? ' aria-current="page"' : '';
      return `<li><a href="${escape(url)}"${mark}>${escape(title)}</a></li>`;
    })
    .join('')}</ul>`;

const navigation = ({ docs, examples }: Site, current?: string): string => `
  <nav aria-label="Pages">
    ${examples.length > 0 ? `<p>Examples</p>${links(examples)}` : ''}
    <p>Manual</p>${links(docs, current)}
  </nav>`;

const layout = (title: string, main: string, nav: string): string => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${escape(title)}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/manual.css">
  <script type="module" src="/sitesift/site-search.js"></script>
</head>
<body>
  <header>
    <a href="/">sitesift</a>
    <site-search src="/index.json" presentation="modal" url-state="find"></site-search>
  </header>
  <div class="columns"><main>${main}</main>${nav}</div>
</body>
</html>`;

/** A working element, under the very markup that makes it. */
const example = (heading: string, text: string, markup: string): string => `
  <section>
    <h2>${heading}</h2>
    <p>${text}</p>
    <pre tabindex="0"><code>${escape(markup)}</code></pre>
    ${markup}
  </section>`;

export const homePage = (site: Site): string =>
  layout(
    'sitesift: search for static sites',
    `<h1>Search for static sites, from one tag</h1>
    <p class="lead">
      Ranked and forgiving of typos, in the visitor's browser, with no server. Every box here
      searches the sitesift manual. Try <a href="/?q=keybord">keybord</a>,
      <a href="/?q=%22dark+page%22">"dark page"</a> or <a href="/?q=template+-hugo">template -hugo</a>.
    </p>
    ${example(
      'In the page',
      'The results follow the box, and the address follows the search.',
      '<site-search src="/index.json" limit="4" url-state></site-search>',
    )}
    ${example(
      'In a dropdown',
      'For a header or a sidebar.',
      '<site-search src="/index.json" presentation="dropdown"></site-search>',
    )}
    ${example(
      'In a modal',
      'Press <kbd>Ctrl K</kbd>, <kbd>⌘K</kbd> or <kbd>/</kbd>, or use the button.',
      '<site-search src="/index.json" presentation="modal"></site-search>',
    )}
    ${example(
      'On your own input',
      'A theme keeps the box that it has.',
      '<label>Find a page <input id="find"></label>\n<site-search src="/index.json" for="find"></site-search>',
    )}`,
    navigation(site),
  );

export const docPage = ({ title, html, url }: Doc, site: Site): string =>
  layout(`${title} · sitesift`, html, navigation(site, url));
