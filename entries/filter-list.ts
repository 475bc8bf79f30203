import '../components/shared/load-lit.js';
import { FilterList } from '../components/filter-list/filter-list.js';
import { define } from '../components/shared/search-element.js';
import '../controller/events.js'; // Brings the events' types to whoever imports the element.

define('filter-list', FilterList);

export { FilterList };

declare global {
  interface HTMLElementTagNameMap {
    'filter-list': FilterList;
  }
}
