import type { Columns } from '../../facets/column.js';
import type { UrlLookup } from './url-lookup.js';

/** Where a rule finds its pages, and leaves its warnings. */
export interface RuleContext {
  size: number;
  columns: Columns;
  /** Undefined if the index does not know its pages' URLs. */
  urls: () => Promise<UrlLookup | undefined>;
  warnings: string[];
}
