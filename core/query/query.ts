import type { Word } from './words.js';

/** `field` is -1 where any field will do. */
export type Leaf =
  | { type: 'word' | 'prefix'; field: number; word: Word }
  | { type: 'phrase'; field: number; terms: string[] };

export type WordLeaf = Extract<Leaf, { word: Word }>;

export type Node =
  | Leaf
  | { type: 'after' | 'before'; day: number }
  | { type: 'not'; node: Node }
  | { type: 'and' | 'or'; nodes: Node[] };

export interface Query {
  /** The words that no operator applies to. Only these may be relaxed. */
  plain: WordLeaf[];
  /** The leaves that a hit is scored and highlighted by, in the order typed: all but exclusions. */
  scored: Leaf[];
  /** What the operators require of every hit. */
  condition?: Node;
  /** Whether there were too many words, so that the last were left out. */
  isTruncated: boolean;
}

/** Gives the number of the field that a query may call by this name, or -1. */
export type FieldFinder = (name: string) => number;

export const MAX_WORDS = 100;
