import type { IndexOptions, SearchIndex, Source } from '../../core/types.js';
import { openIndex } from '../../sources/open-index.js';
import { gatedFetch } from '../network/gate.js';

type IndexHost = Pick<IndexOptions, 'fields' | 'group'> & { data?: Source };

const indexes = new WeakMap<object, Promise<SearchIndex>>();

/**
 * Opens an element's `data` with the gate's `fetch`, since the element itself would use the global
 * one. Without data it never resolves; the element searches again when `data` is set.
 */
export function gatedIndex({ data, fields, group }: IndexHost): Promise<SearchIndex> {
  if (!data || typeof data !== 'object') return new Promise(() => {});
  let index = indexes.get(data);
  if (!index) {
    indexes.set(data, (index = openIndex(data, { fields, group, fetch: gatedFetch })));
    index.catch(() => indexes.delete(data));
  }
  return index;
}
