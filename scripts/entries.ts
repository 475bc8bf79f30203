/** The source of each module that a page can load. `core` becomes `dist/core.js`, and so on. */
export const BROWSER_ENTRIES = Object.fromEntries(
  ['core', 'site-search', 'filter-list', 'alpine', 'sitesift'].map((name) => [
    name,
    `entries/${name}.ts`,
  ]),
);

export const SERVER_ENTRY = 'entries/server.ts';
