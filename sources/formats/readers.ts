/** The readers of generators' own JSON formats. They are one chunk, which a plain list never needs. */
export { readAlgoliaBatch } from './algolia-batch.js';
export { readDocSearch } from './docsearch.js';
export { readDocumenter } from './documenter.js';
export { readElasticlunr } from './elasticlunr.js';
export { readHextra } from './hextra.js';
export { readHugoPages } from './hugo-pages.js';
export { readJsonFeed } from './json-feed.js';
export { readJustTheDocs } from './just-the-docs.js';
export { readKeyed } from './keyed.js';
export { readMdBook } from './mdbook.js';
export { readMkDocs } from './mkdocs.js';
export { readQuarto } from './quarto.js';
export { readQuartz } from './quartz.js';
export { readSynced } from './synced.js';
export { readUnescaped } from './unescaped.js';
