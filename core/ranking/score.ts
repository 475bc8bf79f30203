import { lengthOf } from '../postings/lengths.js';
import { slugField } from '../postings/slug.js';
import type { Corpus } from '../postings/types.js';
import { CONTENT, HEADINGS, TITLE } from '../records/collection.js';
import {
  BM25,
  FIELD_WEIGHTS,
  HEADING_NAMING,
  QUALITY,
  SLUG_NAMING,
  TITLE_NAMING,
  weightOf,
  type Naming,
} from './tuning.js';
import type { Variant } from './variant.js';

/** A leaf of the query, as the index has it. */
export interface Clause {
  variants: Variant[];
  /** -1 for any. */
  field: number;
  /** How many words were typed for it. */
  words: number;
  /** 1 for most, and 0 for a clause that only excludes. */
  weight: number;
  /** The pages that match, and their inverse document frequency times `weight`. Set by `score`. */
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

/** By field, for the fields that name a page. A site that weighs one down means its bonus too. */
function namingsOf({ fields }: Corpus): (Naming | undefined)[] {
  const scaled = ({ holds, is }: Naming, field: number, usual: number) => {
    const emphasis = Math.min(1, weightOf(fields[field]) / usual) ** 3;
    return { holds: holds * emphasis, is: is * emphasis };
  };
  const namings: (Naming | undefined)[] = fields.map(() => undefined);
  namings[TITLE] = scaled(TITLE_NAMING, TITLE, FIELD_WEIGHTS.title);
  namings[HEADINGS] = scaled(HEADING_NAMING, HEADINGS, FIELD_WEIGHTS.headings);
  namings[slugField(fields)] = scaled(SLUG_NAMING, TITLE, FIELD_WEIGHTS.title);
  return namings;
}

/** How much of the query one name of one page holds. */
interface Held {
  /** The last clause that was found in it, and how well. */
  clause: Clause;
  quality: number;
  /** Over the clauses before that one. */
  rarity: number;
  words: number;
}

/** Scores every page: BM25F, with a bonus for a page that is named by the query. */
export function score(corpus: Corpus, clauses: Clause[], weights: Float64Array): Float64Array {
  const { size, fields, fieldBits, lengthCodes } = corpus;
  const fieldMask = (1 << fieldBits) - 1;
  const slug = slugField(fields);
  const namings = namingsOf(corpus);
  const scores = new Float64Array(size);
  const heldBySlot = new Map<number, Held>();
  // By page, for the clause being added.
  const frequency = new Float64Array(size);
  const best = new Uint8Array(size);

  /** Whether the query is one word, and some title holds that very word. */
  let isTitled = false;

  function settle(held: Held): void {
    const { clause, quality } = held;
    const isOutnamed = isTitled && quality < QUALITY.exact;
    held.rarity +=
      (clause.rarity * (isOutnamed ? Math.min(quality, QUALITY.outnamed) : quality)) / 100;
    held.words += clause.words;
  }

  function noteName(slot: number, clause: Clause, quality: number): void {
    if (quality === QUALITY.exact && (slot & fieldMask) === TITLE) isTitled = clauses.length === 1;
    const held = heldBySlot.get(slot);
    if (!held) return void heldBySlot.set(slot, { clause, quality, rarity: 0, words: 0 });
    if (held.clause !== clause) settle(held);
    held.quality = held.clause === clause ? Math.max(held.quality, quality) : quality;
    held.clause = clause;
  }

  function count({ postings, quality }: Variant, clause: Clause): void {
    const { slots, starts } = postings.entries;
    for (let entry = postings.from; entry < postings.to; entry++) {
      const slot = slots[entry];
      const field = slot & fieldMask;
      if (!looksIn(clause, field)) continue;
      if (namings[field] && clause.weight > 0) noteName(slot, clause, quality);
      if (field === slug) continue;

      const page = slot >> fieldBits;
      if (best[page] === 0) clause.pages.push(page);
      if (quality > best[page]) best[page] = quality;
      const times = starts[entry + 1] - starts[entry];
      frequency[page] += times * quality * weights[(field << 8) | lengthCodes[slot]];
    }
  }

  function add(clause: Clause): void {
    const { variants, pages } = clause;
    for (const variant of variants) count(variant, clause);
    // A page that only holds a longer word makes this one less common than a page that holds it.
    const holders = pages.reduce((sum, page) => sum + best[page] * best[page], 0) / 10_000;
    clause.rarity = clause.weight * Math.log(1 + (size - holders + 0.5) / (holders + 0.5));
    for (const page of pages) {
      scores[page] +=
        ((clause.rarity * best[page]) / 100) * saturate(frequency[page] / (100 * UNIT));
      frequency[page] = best[page] = 0;
    }
  }

  clauses.forEach(add);
  const whole = clauses.reduce((sum, { pages, rarity }) => sum + (pages.length && rarity), 0);
  // A page's bonuses are added in the order of its fields, whichever term was met first.
  for (const slot of Uint32Array.from(heldBySlot.keys()).sort()) {
    const held = heldBySlot.get(slot)!;
    settle(held);
    const { holds, is } = namings[slot & fieldMask]!;
    const ofName = Math.min(1, held.words / lengthOf(lengthCodes[slot]));
    const ofQuery = Math.min(1, held.rarity / whole);
    scores[slot >> fieldBits] += held.rarity * ofQuery * (holds + is * ofName * ofName);
  }
  return scores;
}
