import '../components/shared/load-lit.js';
import { define } from '../components/shared/search-element.js';
import '../controller/events.js'; // Brings the events' types to whoever imports the element.
import { SiteSearch } from '../components/site-search/site-search.js';

define('site-search', SiteSearch);

export { SiteSearch };

declare global {
  interface HTMLElementTagNameMap {
    'site-search': SiteSearch;
  }
}
