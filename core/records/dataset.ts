import type { DataRecord } from '../data/keys.js';

export type Getter = (record: DataRecord) => unknown;

/** `escaped` is text that has entities but no tags, as Hugo's `.Plain` gives. */
export type TextFormat = 'html' | 'escaped' | 'text';

/** Decodes one HTML entity, such as `&eacute;`. An unknown one comes back as it is. */
export type EntityDecoder = (entity: string) => string;

/** What a format knows about its records. Whatever it leaves out is inferred. */
export interface Hints {
  /** What the records' links are relative to. */
  base?: string;
  /** As the source gives it, which need not be a language tag. */
  lang?: unknown;
  /** By role, `headings` or key: the key that holds it, a function that gives it, or `false`. */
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
  /** Needed if the records have entities that `decodeEntities` does not know by itself. */
  decodeEntity?: EntityDecoder;
}
