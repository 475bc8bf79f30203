import type { DataRecord } from '../dataset.js';

/** A back end, a search client with its index, or an API's reply to an empty query. */
export const mayBeBackend = (data: DataRecord): boolean =>
  typeof data.search === 'function' || !!data.searchClient || data.query === '';

/** Spares a search API at its usual address a request that it would refuse. A file ignores this. */
export const withQuery = (url: string): string => url.replace(/\/search(\.php)?$/, '$&?q=');
