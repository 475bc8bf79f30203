import { lengthOf } from '../postings/lengths.js';
import type { Corpus } from '../postings/types.js';
import { TITLE as TITLE_FIELD } from '../records/collection.js';
import type { Variant } from './expand.js';
import { FIELD_WEIGHTS, LENGTH_DISCOUNT, SATURATION, TITLE, weightOf } from './tuning.js';

/** A leaf of the query, as the index has it. */
export interface Clause {
  variants: Variant[];
  /** -1 for any. */
  field: number;
  /** How many words were typed for it. */
  words: number;
  /** The pages that match, and BM25's inverse document frequency. Set by `Scorer.add`. */
  pages: number[];
  rarity: number;
}

/** Frequencies are kept as whole numbers of this unit, so their sum does not depend on order. */
const UNIT = 1000;

export const saturate = (frequency: number): number =>
  (frequency * (SATURATION + 1)) / (frequency + SATURATION);

/** What one occurrence counts for, by `field << 8 | lengthCode`. */
export function occurrenceWeights({ fields, meanLengths }: Corpus): Float64Array {
  return Float64Array.from({ length: fields.length << 8 }, (_, key) => {
    const weight = weightOf(fields[key >> 8]);
    const relativeLength = lengthOf(key & 0xff) / meanLengths[key >> 8];
    return Math.round((UNIT * weight) / (1 + LENGTH_DISCOUNT * (relativeLength - 1)));
  });
}

/** Scores the pages for one query: BM25F, with a bonus for a title that is about the query. */
export class Scorer {
  readonly scores: Float64Array;
  readonly #corpus: Corpus;
  readonly #weights: Float64Array;
  // By page, for the clause being added.
  readonly #frequency: Float64Array;
  readonly #quality: Uint8Array;
  readonly #titleQuality: Uint8Array;
  // By page, over all clauses.
  readonly #titleRarity: Float64Array;
  readonly #titleWords: Float32Array;
  #totalRarity = 0;

  constructor(corpus: Corpus, weights: Float64Array) {
    const { size } = (this.#corpus = corpus);
    this.#weights = weights;
    this.scores = new Float64Array(size);
    this.#frequency = new Float64Array(size);
    this.#quality = new Uint8Array(size);
    this.#titleQuality = new Uint8Array(size);
    this.#titleRarity = new Float64Array(size);
    this.#titleWords = new Float32Array(size);
  }

  /** Fills in the clause's pages and rarity, and scores them unless it only excludes. */
  add(clause: Clause, isWanted: boolean): void {
    const { scores } = this;
    const [frequency, quality, titleQuality] = [this.#frequency, this.#quality, this.#titleQuality];
    const { pages } = clause;
    for (const variant of clause.variants) this.#count(variant, clause);

    // A page that only holds a longer word makes this one less common than a page that holds it.
    let holders = 0;
    for (const page of pages) holders += quality[page] ** 2;
    holders /= 100 ** 2;
    clause.rarity = Math.log(1 + (scores.length - holders + 0.5) / (holders + 0.5));
    const rarity = isWanted && pages.length > 0 ? clause.rarity : 0;
    this.#totalRarity += rarity;

    for (const page of pages) {
      scores[page] += ((rarity * quality[page]) / 100) * saturate(frequency[page] / (100 * UNIT));
      if (titleQuality[page] > 0 && isWanted) {
        this.#titleRarity[page] += (rarity * titleQuality[page]) / 100;
        this.#titleWords[page] += clause.words;
      }
      frequency[page] = quality[page] = titleQuality[page] = 0;
    }
  }

  #count({ postings, quality }: Variant, { field: onlyField, pages }: Clause): void {
    const { fieldBits, lengthCodes } = this.#corpus;
    const [weights, frequency, best] = [this.#weights, this.#frequency, this.#quality];
    const { slots, starts } = postings.entries;
    const fieldMask = (1 << fieldBits) - 1;
    for (let entry = postings.from; entry < postings.to; entry++) {
      const slot = slots[entry];
      const field = slot & fieldMask;
      if (onlyField >= 0 && field !== onlyField) continue;
      const page = slot >> fieldBits;
      if (best[page] === 0) pages.push(page);
      if (quality > best[page]) best[page] = quality;
      if (field === TITLE_FIELD && quality > this.#titleQuality[page]) {
        this.#titleQuality[page] = quality;
      }
      const count = starts[entry + 1] - starts[entry];
      frequency[page] += count * quality * weights[(field << 8) | lengthCodes[slot]];
    }
  }

  /** Adds the title bonus, once every clause is in. */
  finish(pages: Iterable<number>): void {
    const { fields, fieldBits, lengthCodes } = this.#corpus;
    // A site that weighs its titles down means the bonus too.
    const emphasis = Math.min(1, weightOf(fields[TITLE_FIELD]) / FIELD_WEIGHTS.title) ** 2;
    for (const page of pages) {
      const rarity = this.#titleRarity[page];
      if (rarity === 0) continue;
      const length = lengthOf(lengthCodes[(page << fieldBits) | TITLE_FIELD]);
      const ofTitle = Math.min(1, this.#titleWords[page] / length);
      const ofQuery = rarity / this.#totalRarity;
      this.scores[page] += emphasis * rarity * (TITLE.any + TITLE.whole * ofQuery * ofTitle ** 2);
    }
  }
}
