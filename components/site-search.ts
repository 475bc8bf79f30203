import { define } from './shared/define.js';
import { SiteSearch } from './site-search/site-search.js';

define('site-search', SiteSearch);

export { SiteSearch };

declare global {
  interface HTMLElementTagNameMap {
    'site-search': SiteSearch;
  }
}
