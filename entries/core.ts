export type * from '../sources/backends/types.js';
export { SitesiftError, type ErrorCode } from '../core/errors.js';
export { openIndex } from '../sources/open-index.js';
export { createStore, type Store, type StoreRequest, type StoreState } from '../core/store.js';
export type * from '../core/types.js';
