export { default } from '../alpine/plugin.js';
export type { SiteSearchOptions, SiteSearchState } from '../alpine/site-search.js';
