/** Every number that ranking depends on. They are the same for all sites. */
import type { TextField } from '../records/collection.js';

/** How well a term stands for a word of the query, out of 100. */
export const QUALITY = {
  exact: 100,
  form: 85,
  /** A term that the word begins: `prefix`, and up to `prefixGain` more as more of it is typed. */
  prefix: 30,
  prefixGain: 25,
  near: 90,
  inside: 50,
  nearStart: 40,
  /** The same letters with other punctuation: `email` for `e-mail`. */
  respelledFactor: 0.85,
  /** A camel-case part, as against a word of its own. */
  partFactor: 0.7,
  synonymFactor: 0.85,
};

/** What a match in a field counts for, by role. Other fields count 1. */
export const FIELD_WEIGHTS: Record<string, number> = {
  title: 5,
  headings: 3,
  tags: 3,
  categories: 2,
  summary: 2,
};

export const weightOf = ({ weight, role }: TextField): number =>
  weight ?? FIELD_WEIGHTS[role ?? 'content'] ?? 1;

/** BM25: how soon repeating a word stops helping, and how much a long field is discounted. */
export const SATURATION = 1.5;
export const LENGTH_DISCOUNT = 0.75;

/** What the title adds, in units of the matched words' rarity. */
export const TITLE = {
  /** For holding a word at all. */
  any: 0.3,
  /** For being little else than the query, and the query little else than it. */
  whole: 4,
};

/** What two words of the query add by standing close, in units of the commoner one's rarity. */
export const PROXIMITY = 0.6;
/** How many of the best pages are ranked again by proximity. */
export const RERANKED = 40;
/** Up to this many plain words are all required. More are a question. */
export const MAX_REQUIRED_WORDS = 4;
