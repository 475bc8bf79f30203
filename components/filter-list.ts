import { FilterList } from './filter-list/filter-list.js';
import { define } from './shared/define.js';

define('filter-list', FilterList);

export { FilterList };

declare global {
  interface HTMLElementTagNameMap {
    'filter-list': FilterList;
  }
}
