export type * from './backends/types.js';
export { SitesiftError, type ErrorCode } from './errors.js';
export { openIndex } from './open-index.js';
export { createStore, type Store, type StoreRequest, type StoreState } from './store.js';
export type * from './types.js';
