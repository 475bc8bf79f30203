import type { Columns } from '../facets/column.js';
import type { PageTest } from '../modes/finder.js';
import { wordsOf, type Word } from './words.js';

/** `field` is -1 where any field will do. */
export type Leaf =
  | { type: 'word' | 'prefix'; field: number; word: Word }
  | { type: 'phrase'; field: number; terms: string[] };

export type WordLeaf = Extract<Leaf, { word: Word }>;

/** What a query's operators ask of every hit. */
export interface Condition {
  leaves: Leaf[];
  testOf(matching: (leaf: Leaf) => PageTest, columns: Columns): Promise<PageTest>;
}

export interface Query {
  /** The words that no operator touches. Only these may be relaxed. */
  plain: WordLeaf[];
  /** The leaves that a hit may be scored and marked by, in the order typed. */
  wanted: Leaf[];
  condition?: Condition;
  /** Whether there were too many words, so that the last were left out. */
  isCut: boolean;
}

/** The place of the field that a query may call by this name, or -1. */
export type FieldFinder = (name: string) => number;

export const MAX_WORDS = 100;

const MAYBE_OPERATOR = /["“”():*]|(^|\s)(-|AND|OR|NOT)/;

/** Most queries are words alone, so the grammar is fetched only for one that may need it. */
export async function readQuery(text: string, findField: FieldFinder): Promise<Query> {
  if (MAYBE_OPERATOR.test(text)) return (await import('./parse.js')).parseQuery(text, findField);
  const words = wordsOf(text);
  const plain = words
    .slice(0, MAX_WORDS)
    .map((word): WordLeaf => ({ type: 'word', field: -1, word }));
  return { plain, wanted: plain, isCut: words.length > MAX_WORDS };
}
