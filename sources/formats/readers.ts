/**
 * The readers of generators' own JSON formats. They are one chunk, which a plain list never needs.
 * Those of a few lines are here, and the others have a file each.
 */
import { pick, pickText } from '../../core/data/keys.js';
import type { Getter } from '../../core/records/dataset.js';
import type { Format } from '../types.js';
import { locationOf } from './site-root.js';

export { readDocSearch } from './docsearch.js';
export { readElasticlunr } from './elasticlunr.js';
export { readHextra } from './hextra.js';
export { readHugoPages } from './hugo-pages.js';
export { readJsonFeed } from './json-feed.js';
export { readKeyed } from './keyed.js';
export { readMdBook } from './mdbook.js';
export { readMkDocs } from './mkdocs.js';
export { readQuartz } from './quartz.js';

/** The body of an Algolia batch request: each record is inside an operation. */
export const readAlgoliaBatch: Format = ({ records }) => ({
  records: records
    .filter((request) => !/^(delete|clear)/.test(pickText(request, 'action')))
    .map((request) => pick(request, 'body')),
});

/** Documenter.jl: a record for each heading, docstring and paragraph. */
export const readDocumenter: Format = () => ({
  keys: { url: locationOf, title: 'page', headings: 'title', location: false, category: false },
  formats: { '*': 'text' },
});

/** just-the-docs puts ` . ` after each block and ` | ` around each list item and cell. */
const withoutSeparators: Getter = (record) =>
  pickText(record, 'content').replace(/(?<!\S)[.|](?: +|$)/g, '');

/** just-the-docs: a record for each heading, with the page's title in `doc`. */
export const readJustTheDocs: Format = () => ({
  keys: { title: 'doc', headings: 'title', content: withoutSeparators, relUrl: false },
  formats: { content: 'escaped' },
});

/** Quarto, where `section` is a heading within the page. */
export const readQuarto: Format = () => ({
  keys: { headings: 'section', crumbs: false },
  formats: { content: 'escaped' },
});

const PLAIN_TEXT_ROLES = ['title', 'summary', 'content', 'tags', 'categories', 'section'];

/** What `sitesift sync` sent to Algolia is plain text already, so a `&lt;` in it is the author's. */
export const readSynced: Format = () => ({
  formats: Object.fromEntries(PLAIN_TEXT_ROLES.map((role) => [role, 'text'])),
});

/** Docsy and Relearn have decoded their text, so a `&lt;` in it is what the author wrote. */
export const readUnescaped: Format = () => ({ formats: { content: 'text' } });
