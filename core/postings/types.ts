import type { Page, TextField } from '../records/collection.js';

/**
 * The entries of many terms, as columns. An entry says that a term occurs in one *slot*, which is
 * one field of one page: `page << fieldBits | field`.
 */
export interface Entries {
  slots: ArrayLike<number>;
  /** Entry `e` has the positions from `starts[e]` up to `starts[e + 1]`. */
  starts: ArrayLike<number>;
  positions: ArrayLike<number>;
}

/** Where a term or a phrase occurs: the entries `from..to`, in the order of their slots. */
export interface Postings {
  entries: Entries;
  from: number;
  to: number;
}

export interface Term extends Postings {
  text: string;
  /** Its commonest spelling, if that has accents. */
  spelling?: string;
}

/** A page as far as a hit needs it. Its content is read on demand, since it may be far away. */
export interface PageReader {
  page: Page;
  /** The position at which each section after the first starts, in the headings or the content. */
  breaksOf(field: number): number[];
  /** The content between two checkpoints, and whether more follows. */
  read(from: number, to: number): Promise<{ text: string; hasMore: boolean }>;
}

export interface IndexStats {
  size: number;
  fields: TextField[];
  fieldBits: number;
  /** By slot, as `lengthCode` gives it. Set at least for the slots of every term handed out. */
  lengthCodes: Uint8Array;
  /** By field: its mean number of words, among the pages that have it. */
  meanLengths: number[];
}

/** All that the ranker knows of an index, whether it is in memory or fetched in pieces. */
export interface Corpus extends IndexStats {
  /** In no particular order. */
  termsStartingWith(prefix: string): Promise<Term[]>;
  /** Those of these terms that exist, in no particular order. */
  terms(texts: readonly string[]): Promise<Term[]>;
  /** The terms that a misspelt word may have meant. */
  vocabulary(): Promise<readonly string[]>;
  open(page: number): Promise<PageReader>;
}
