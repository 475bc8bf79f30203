import type { Backend } from './backends/types.js';

/** The key under which parsed data holds the root element of an XML file. */
export const XML_ROOT = '<xml>';

export type DataRecord = Record<string, unknown>;

export type Getter = (record: DataRecord) => unknown;

/** `escaped` is text that has entities but no tags, as Hugo's `.Plain` gives. */
export type TextFormat = 'html' | 'escaped' | 'text';

/** What a format knows about its records. Whatever it leaves unsaid is inferred. */
export interface Hints {
  /** What the records' links are relative to. */
  base?: string;
  /** As the source gives it, which need not be a language tag. */
  lang?: unknown;
  /** By role, `headings` or key: the key that holds it, how to work it out, or `false` for none. */
  keys?: Record<string, string | Getter | false>;
  /** By role or `headings`, with `*` for all other fields. */
  formats?: Record<string, TextFormat | undefined>;
}

/** The records of one source. They may be the caller's own, and need not all be objects. */
export interface Dataset extends Hints {
  /** What messages call the source. */
  name: string;
  records: readonly unknown[];
  warnings: string[];
  /** In place of records, the manifest of an index in pieces. `base` is then its address. */
  manifest?: DataRecord;
  /** In place of records, what answers searches for them. */
  backend?: Backend;
}

/** Where content came from, and where to leave warnings about it. */
export interface Origin {
  name: string;
  /** The URL that it is served at, if known. */
  address?: string;
  /** The server's header, which may declare an encoding. */
  contentType?: string | null;
  signal?: AbortSignal;
  warnings: string[];
}

/** A list of records, as found in parsed data. */
export interface Listing {
  records: readonly unknown[];
  /** The object that holds the list, or an empty one. */
  wrapper: DataRecord;
  /** The name of each record, where they are the values of an object. */
  names?: string[];
}

/** What a format adds to a listing. It may replace the records. */
export type Reading = Hints & { records?: readonly unknown[] };

export type Format = (listing: Listing, origin: Origin) => Reading | Promise<Reading>;
