/** Tells that a source is a back end, without loading the code for one. */
import type { DataRecord } from '../../core/data/keys.js';
import { loadChunk } from '../../core/load-chunk.js';

const SQLITE_HEADER = 'SQLite format 3\0';

export const isSqlite = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, SQLITE_HEADER.length)) === SQLITE_HEADER;

/** A back end, a search client with its index, or an API's reply to an empty query. */
export const mayBeBackend = (data: DataRecord): boolean =>
  typeof data.search === 'function' || !!data.searchClient || data.query === '';

export const loadBackends = (): Promise<typeof import('./backends.js')> =>
  loadChunk('backends', () => import('./backends.js'));
