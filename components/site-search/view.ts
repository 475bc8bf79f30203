import type { StoreRequest, StoreState } from '../../core/store.js';
import type { Hit } from '../../core/types.js';
import type { Translate } from './messages.js';

/** What the templates read from the element, and what they may ask of it. */
export interface View {
  state: StoreState;
  language?: string;
  message: Translate;
  /** The author's cards for the hits, if there is a template. */
  cards?: HTMLElement[];
  /** The roles of the list and of each choice in it; none if another list stands in for it. */
  roles?: { list: 'listbox' | 'grid'; option: 'option' | 'gridcell' };
  /** Whether Tab passes over the links, as it does in a popup. */
  skipsLinks: boolean;
  retry(this: void): void;
  refine(this: void, change: Partial<StoreRequest>): void;
  more(this: void): unknown;
  choose(this: void, click: MouseEvent, hit: Hit): void;
}
