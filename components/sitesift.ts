export { SiteSearch } from './site-search.js';
