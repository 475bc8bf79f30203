import { lengthOf } from '../postings/lengths.js';
import { slugField } from '../postings/slug.js';
import type { Corpus } from '../postings/types.js';
import { CONTENT, HEADINGS, TITLE } from '../records/collection.js';
import type { Variant } from './variant.js';
import {
  BM25,
  FIELD_WEIGHTS,
  HEADING_NAMING,
  SLUG_NAMING,
  TITLE_NAMING,
  weightOf,
  type Naming,
} from './tuning.js';

/** A leaf of the query, as the index has it. */
export interface Clause {
  variants: Variant[];
  /** -1 for any. */
  field: number;
  /** How many words were typed for it. */
  words: number;
  /** 1 for most, and 0 for a clause that only excludes. */
  weight: number;
  /** The pages that match, and their inverse document frequency times `weight`. Set by a Scorer. */
  pages: number[];
  rarity: number;
}

/** Frequencies are kept as whole numbers of this unit, so their sum does not depend on order. */
const UNIT = 10_000;

export const looksIn = (clause: Clause, field: number): boolean =>
  clause.field < 0 || clause.field === field;

export const saturate = (frequency: number): number =>
  (frequency * (BM25.saturation + 1)) / (frequency + BM25.saturation);

/** What one occurrence counts for, by `field << 8 | lengthCode`. */
export function occurrenceWeights(corpus: Corpus, contentDiscount: number): Float64Array {
  return new Float64Array(corpus.fields.length << 8).map((_, key) => {
    const field = key >> 8;
    const discount = field === CONTENT || field === HEADINGS ? contentDiscount : BM25.discount;
    const excess = lengthOf(key & 0xff) / corpus.meanLengths[field] - 1;
    return Math.round((UNIT * weightOf(corpus.fields[field])) / (1 + discount * excess));
  });
}

/** By page, how much of the query one of its names holds. */
const nameTally = (size: number, naming: Naming, emphasis: number) => ({
  ...naming,
  emphasis,
  /** For the clause being added. */
  quality: new Uint8Array(size),
  rarity: new Float64Array(size),
  words: new Uint16Array(size),
});

/** Scores the pages for one query: BM25F, with a bonus for a page that is named by the query. */
export class Scorer {
  readonly scores: Float64Array;
  readonly #corpus: Corpus;
  readonly #weights: Float64Array;
  /** By field. */
  readonly #names: ReturnType<typeof nameTally>[] = [];
  // By page, for the clause being added.
  readonly #frequency: Float64Array;
  readonly #quality: Uint8Array;
  #totalRarity = 0;

  constructor(corpus: Corpus, weights: Float64Array) {
    const { size, fields } = (this.#corpus = corpus);
    this.#weights = weights;
    this.scores = new Float64Array(size);
    this.#frequency = new Float64Array(size);
    this.#quality = new Uint8Array(size);
    // A site that weighs a field down means its bonus too.
    const emphasis = (field: number, usual: number) =>
      Math.min(1, weightOf(fields[field]) / usual) ** 3;
    const ofTitle = emphasis(TITLE, FIELD_WEIGHTS.title);
    this.#names[TITLE] = nameTally(size, TITLE_NAMING, ofTitle);
    this.#names[HEADINGS] = nameTally(
      size,
      HEADING_NAMING,
      emphasis(HEADINGS, FIELD_WEIGHTS.headings),
    );
    this.#names[slugField(fields)] = nameTally(size, SLUG_NAMING, ofTitle);
  }

  add(clause: Clause): void {
    const { scores } = this;
    const frequency = this.#frequency;
    const quality = this.#quality;
    const { pages } = clause;
    for (const variant of clause.variants) this.#count(variant, clause);

    // A page that only holds a longer word makes this one less common than a page that holds it.
    const holders = pages.reduce((sum, page) => sum + quality[page] ** 2, 0) / 100 ** 2;
    const rarity = clause.weight * Math.log(1 + (scores.length - holders + 0.5) / (holders + 0.5));
    clause.rarity = rarity;
    if (pages.length > 0) this.#totalRarity += rarity;

    for (const page of pages) {
      scores[page] += ((rarity * quality[page]) / 100) * saturate(frequency[page] / (100 * UNIT));
      frequency[page] = quality[page] = 0;
    }
    this.#names.forEach((name) => {
      for (const page of pages) {
        if (name.quality[page] === 0 || rarity === 0) continue;
        name.rarity[page] += (rarity * name.quality[page]) / 100;
        name.words[page] += clause.words;
      }
      name.quality.fill(0);
    });
  }

  #count({ postings, quality }: Variant, clause: Clause): void {
    const { fields, fieldBits, lengthCodes } = this.#corpus;
    const names = this.#names;
    const weights = this.#weights;
    const frequency = this.#frequency;
    const best = this.#quality;
    const { slots, starts } = postings.entries;
    for (let entry = postings.from; entry < postings.to; entry++) {
      const slot = slots[entry];
      const page = slot >> fieldBits;
      const field = slot - (page << fieldBits);
      if (!looksIn(clause, field)) continue;
      const name = names[field];
      if (name && quality > name.quality[page]) name.quality[page] = quality;
      if (field === slugField(fields)) continue;

      if (best[page] === 0) clause.pages.push(page);
      if (quality > best[page]) best[page] = quality;
      const count = starts[entry + 1] - starts[entry];
      frequency[page] += count * quality * weights[(field << 8) | lengthCodes[slot]];
    }
  }

  /** Adds the bonus for names, once every clause is in. */
  finish(pages: Uint32Array): void {
    const { fieldBits, lengthCodes } = this.#corpus;
    this.#names.forEach(({ holds, is, emphasis, rarity, words }, field) => {
      for (const page of pages) {
        if (rarity[page] === 0) continue;
        const ofName = Math.min(
          1,
          words[page] / lengthOf(lengthCodes[(page << fieldBits) | field]),
        );
        const ofQuery = rarity[page] / this.#totalRarity;
        this.scores[page] += emphasis * rarity[page] * ofQuery * (holds + is * ofName ** 2);
      }
    });
  }
}
