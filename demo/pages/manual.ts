import { escapeUTF8 as escape } from 'entities';
import { layout, linkList, stylesheet, type Link } from '../layout.js';
import { renderMarkdown, type Rendered } from '../markdown.js';

/** The order of the navigation, by file name. A page that is not named here goes in the last group. */
const CONTENTS = {
  Start: ['README', 'install', 'hugo', 'coming-from'],
  Interface: ['site-search', 'filter-list', 'theming', 'templates', 'languages', 'alpine'],
  Searching: ['query-language', 'ranking', 'data-formats', 'large-sites', 'back-ends', 'core'],
  Tools: ['command-line', 'search-api', 'sync', 'extension'],
  Project: ['benchmarks', 'architecture', 'index-format'],
};
const ORDER = Object.values(CONTENTS).flat();

export interface Doc extends Link, Rendered {
  group: string;
}

const nameOf = (file: string): string => file.replace(/^docs\/|\.md$/g, '');
const placeOf = (file: string): number => ORDER.indexOf(nameOf(file)) + 1 || ORDER.length + 1;

/** Renders Markdown files, which are given by their paths, in the order of the navigation. */
export const readManual = (files: Map<string, string>): Doc[] =>
  [...files]
    .sort(([a], [b]) => placeOf(a) - placeOf(b))
    .map(([file, markdown]) => {
      const rendered = renderMarkdown(markdown);
      const [group] = Object.entries(CONTENTS).find(([, names]) =>
        names.includes(nameOf(file)),
      ) ?? ['Project'];
      const title = file === 'README.md' ? 'Overview' : rendered.sections[0].title;
      return { ...rendered, group, title, url: `/${file.replace(/\.md$/, '.html')}` };
    });

/** A page as a record of the index, in the shape that the Hugo component writes too. */
export const recordOf = ({ title, url, group, sections: [top, ...rest] }: Doc): object => ({
  title,
  url,
  section: group,
  content: top.content,
  sections: rest.map(({ anchor, title, content }) => ({ anchor, title, content })),
});

const contents = (docs: Doc[], current: Doc): string =>
  Object.keys(CONTENTS)
    .map(
      (name) =>
        `<p>${name}</p>${linkList(
          docs.filter(({ group }) => group === name),
          current.url,
        )}`,
    )
    .join('');

function outline({ sections }: Doc): string {
  const links = sections
    .filter(({ depth }) => depth === 2)
    .map(({ anchor, title }) => ({ url: `#${anchor}`, title }));
  if (links.length < 2) return '';
  return `<nav class="outline" aria-label="On this page"><p>On this page</p>${linkList(links)}</nav>`;
}

export const manualPage = (doc: Doc, docs: Doc[]): string =>
  layout({
    ...doc,
    area: 'Manual',
    head: stylesheet('manual'),
    body: `
      <div class="manual">
        <main id="main">
          <p class="crumbs"><a href="#all-pages">Manual</a> / ${escape(doc.group)}</p>
          ${doc.html}
        </main>
        ${outline(doc)}
        <nav id="all-pages" aria-label="Manual">${contents(docs, doc)}</nav>
      </div>`,
  });
