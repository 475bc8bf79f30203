import type { Fields, FieldSummary, Supports, Value } from '../../core/types.js';

/** A bound is a number, or a day as `YYYY-MM-DD`. Both are inclusive. */
export type BackendFilter =
  | { field: string; values: Value[]; matchAll: boolean }
  | { field: string; min?: number | string; max?: number | string };

/** A request that has been checked, and that holds only what the back end supports. */
export interface BackendRequest {
  query: string;
  filters: BackendFilter[];
  facets: string[];
  ranges: string[];
  /** `relevance`, or one of the supported sorts. */
  sort: string;
  /** Starts at 1, and may be past the end. */
  page: number;
  /** 0 if only the counts are wanted. */
  limit: number;
  /** Aborts when the answer is no longer wanted, or is overdue. */
  signal: AbortSignal;
}

export interface BackendHit {
  /** Read as a record of a local index is: its roles are inferred, and its links made safe. */
  record: Record<string, unknown>;
  /** The words to mark, wherever the hit shows them. */
  words?: string[];
  /** Plain text to show in place of a passage from the record. */
  snippet?: string;
  score?: number;
}

export interface BackendResult {
  total: number;
  /** Needed only where not every hit can be reached. */
  pages?: number;
  hits: BackendHit[];
  /** Counted as if the field's own filter were off, unless that needs all of its values. */
  facets?: Record<string, { value: Value; count: number }[]>;
  /** Numbers, or days as `YYYY-MM-DD`; likewise without the field's own filter. */
  ranges?: Record<string, { min: number | string; max: number | string }>;
  relaxed?: boolean;
  warnings?: string[];
}

/**
 * Anything that answers searches by itself. Debouncing, cancelling, timeouts and rate limits are
 * added around it. To report an HTTP failure, throw the `Response`, or an error with a `status`.
 */
export interface Backend {
  /** What messages call it. */
  name: string;
  supports: Supports;
  search(request: BackendRequest): Promise<BackendResult>;
  /** How many records it has, if that is known. */
  size?: number;
  /** The fields that `<filter-list>` may choose its controls from. The supported ones by default. */
  summaries?: FieldSummary[];
  /** Defaults for the `fields` option. */
  fields?: Fields;
  /** How many milliseconds typing must pause for. 150 by default. */
  debounce?: number;
}

/** An InstantSearch-style client, such as Algolia's or an adapter's, and the index to search. */
export interface SearchCluster {
  // Each client has types of its own for the one wire format.
  searchClient: { search(requests: never): Promise<unknown>; clearCache?(): unknown };
  indexName: string;
  /** For each sort, such as `price:asc`, the replica that is in that order. */
  sorts?: Record<string, string>;
}
