export { FilterList } from './filter-list.js';
export { SiteSearch } from './site-search.js';
