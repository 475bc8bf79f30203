import { counted } from '../core/text/amounts.js';
import { unquote } from '../core/text/unquote.js';
import type { Hit } from '../core/types.js';
import { isLongEnough, type SearchOutcome } from './find.js';
import { highlighted, markup, type Markup } from './markup.js';
import type { ApiRequest } from './parameters.js';

/** Gives the attributes of a link to another page of the same results. */
type PageLink = (page: number) => Markup;

/** The parameters that are carried over to another page of results or a new query. */
const KEPT_PARAMETERS = ['q', 'section', 'sort', 'limit', 'relaxed', 'format'];

const STYLE = markup`
:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
form, nav { display: flex; gap: 1rem }
input, button { font: inherit; padding: .4rem .8rem }
input { flex: 1; min-width: 0 }
ol { list-style: none; padding: 0 }
li { margin-block: 1.25rem }
li p { margin: 0 }
li a { font-size: 1.15rem }
time { margin-inline-start: .5rem; font-size: .875rem; white-space: nowrap }
`;

const keptParameters = (params: URLSearchParams): [string, string][] =>
  [...new Map(params)].filter(([name, value]) => value && KEPT_PARAMETERS.includes(name));

const pageUrl = (params: URLSearchParams, page: number): string =>
  `?${new URLSearchParams([...keptParameters(params), ['page', String(page)]])}`;

export const plainLink =
  (params: URLSearchParams): PageLink =>
  (page) =>
    markup`href="${pageUrl(params, page)}"`;

/** `hx-params` keeps a surrounding form's fields from overriding the link's. */
export const htmxLink =
  (params: URLSearchParams, endpoint: string): PageLink =>
  (page) => {
    const url = endpoint + pageUrl(params, page);
    return markup`href="${url}" hx-get="${url}" hx-params="none" hx-target="closest .sitesift-results" hx-swap="outerHTML"`;
  };

function hitItem({ url, titleParts, date, snippet }: Hit): Markup {
  const title = highlighted(titleParts);
  return markup`
<li dir="auto">
${url ? markup`<a href="${url}">${title}</a>` : markup`<b>${title}</b>`}
${date && markup`<time datetime="${date}">${date}</time>`}
${snippet.length > 0 && markup`<p>${highlighted(snippet)}</p>`}
</li>`;
}

function status({ query = '' }: ApiRequest, { total, relaxed }: SearchOutcome): string {
  if (!isLongEnough(query)) return query ? 'Type at least two characters.' : '';
  const quoted = `“${unquote(query)}”`;
  if (total === 0) return `No results for ${quoted}.`;
  if (relaxed) return `Nothing has every word of ${quoted}. These are the closest.`;
  return `${counted(total, 'result')} for ${quoted}.`;
}

function pager(page: number, pages: number, link: PageLink): Markup | false {
  if (pages === 0 || (pages === 1 && page === 1)) return false;
  return markup`<nav aria-label="Pages of results">
${page > 1 && markup`<a rel="prev" ${link(Math.min(page - 1, pages))}>Previous</a>`}
<span>Page ${page} of ${pages}</span>
${page < pages && markup`<a rel="next" ${link(page + 1)}>Next</a>`}
</nav>`;
}

export function resultList(parameters: ApiRequest, found: SearchOutcome, link: PageLink): Markup {
  const { page, limit } = parameters;
  const { hits, pages } = found;
  return markup`<div class="sitesift-results">
<p role="status">${status(parameters, found)}</p>
${hits.length > 0 && markup`<ol start="${(page - 1) * limit + 1}">${hits.map(hitItem)}</ol>`}
${pager(page, pages, link)}
</div>`;
}

export const sectionOptions = (sections: string[]): Markup =>
  markup`${sections.map((section) => markup`<option>${section}</option>`)}`;

export const errorNote = (message: string): Markup =>
  markup`<div class="sitesift-results"><p role="alert">${message}</p></div>`;

/** A whole page, with a form for the next search. */
export function searchPage(content: Markup, params = new URLSearchParams()): Markup {
  const { q: query, ...settings } = Object.fromEntries(keptParameters(params));
  const hidden = Object.entries(settings).map(
    ([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`,
  );
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${query ? `Search: ${query}` : 'Search'}</title>
<style>${STYLE}</style>
<main>
<h1>Search</h1>
<form role="search">
<input type="search" name="q" value="${query}" aria-label="Search" dir="auto">${hidden}
<button>Search</button>
</form>
${content}
</main>
</html>`;
}
