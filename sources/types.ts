import type { DataRecord } from '../core/data/keys.js';
import type { Dataset, Hints } from '../core/records/dataset.js';
import type { IndexOptions } from '../core/types.js';
import type { Backend } from './backends/types.js';

export type Fetch = NonNullable<IndexOptions['fetch']>;

/** How requests are made. It is always passed in, so that a host can restrict or replace `fetch`. */
export interface Network {
  fetch: Fetch;
  signal?: AbortSignal;
}

/** Where some content came from, and where to leave warnings about it. */
export interface SourceInfo {
  /** What messages call it. */
  name: string;
  /** The URL that it is served at, if known. */
  url?: string;
  /** The server's header, which may declare an encoding. */
  contentType?: string | null;
  warnings: string[];
}

export type SourceContext = SourceInfo & Network;

/** A list of records, as found in parsed data. */
export interface Listing {
  records: readonly unknown[];
  /** The object that holds the list, or an empty one. */
  wrapper: DataRecord;
  /** The key of each record, where they are the values of an object. */
  names?: string[];
}

/** What a format adds to a listing. It may replace the records. */
export type FormatResult = Hints & { records?: readonly unknown[] };

/** What a format gives that finds the records by itself, such as a feed. */
export type FormatRecords = Hints & { records: readonly unknown[] };

export type Format = (
  listing: Listing,
  context: SourceContext,
) => FormatResult | Promise<FormatResult>;

export interface RecordSource extends Dataset {
  kind: 'records';
}

export interface PiecesSource {
  kind: 'pieces';
  name: string;
  /** The manifest's URL. The pieces are beside it. */
  url: string;
  /** Not yet checked. */
  manifest: DataRecord;
}

export interface BackendSource {
  kind: 'backend';
  name: string;
  backend: Backend;
  /** What the links of its hits are relative to. */
  base?: string;
}

/** What a source turns out to be, once its scheme or its content has been looked at. */
export type OpenedSource = RecordSource | PiecesSource | BackendSource;
