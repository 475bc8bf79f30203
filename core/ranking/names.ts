import { lengthOf } from '../postings/lengths.js';
import { slugField } from '../postings/slug.js';
import type { Corpus } from '../postings/types.js';
import { HEADINGS, TITLE } from '../records/collection.js';
import {
  FIELD_WEIGHTS,
  HEADING_BOOST,
  NAME_WEIGHT_POWER,
  QUALITY,
  SLUG_BOOST,
  TITLE_BOOST,
  weightOf,
  type NameBoost,
} from './tuning.js';

/** Boosts the pages whose title, headings or slug have the query. It is fed a clause at a time. */
class NameScorer {
  readonly #corpus: Corpus;
  readonly #field: number;
  readonly #boost: NameBoost;
  /** By page: the best match of the current clause, and the sums over the earlier ones. */
  readonly #best: Uint8Array;
  readonly #idfSums: Float64Array;
  readonly #words: Uint16Array;
  /** The pages that have the current clause, and those that have any. */
  #clausePages: number[] = [];
  readonly #pages: number[] = [];

  constructor(corpus: Corpus, field: number, boost: NameBoost) {
    this.#corpus = corpus;
    this.#field = field;
    this.#boost = boost;
    this.#best = new Uint8Array(corpus.size);
    this.#idfSums = new Float64Array(corpus.size);
    this.#words = new Uint16Array(corpus.size);
  }

  addMatch(page: number, quality: number): void {
    if (this.#best[page] === 0) this.#clausePages.push(page);
    if (quality > this.#best[page]) this.#best[page] = quality;
  }

  hasExact(): boolean {
    return this.#best.includes(QUALITY.exact);
  }

  /** @param hasExactTitle Whether the query is one word, and some title has exactly that word. */
  endClause({ idf, words }: { idf: number; words: number }, hasExactTitle: boolean): void {
    for (const page of this.#clausePages) {
      const best = this.#best[page];
      const quality =
        hasExactTitle && best < QUALITY.exact ? Math.min(best, QUALITY.inexactNameCap) : best;
      if (this.#words[page] === 0) this.#pages.push(page);
      this.#idfSums[page] += (idf * quality) / 100;
      this.#words[page] += words;
      this.#best[page] = 0;
    }
    this.#clausePages = [];
  }

  /** @param totalIdf The sum over all the query's clauses. */
  addTo(scores: Float64Array, totalIdf: number, isQuestion: boolean): void {
    const { lengthCodes, fieldBits } = this.#corpus;
    const { equals } = this.#boost;
    const contains = isQuestion ? 0 : this.#boost.contains;
    for (const page of this.#pages) {
      const idf = this.#idfSums[page];
      const length = lengthOf(lengthCodes[(page << fieldBits) | this.#field]);
      const coverage = Math.min(1, this.#words[page] / length);
      scores[page] += idf * Math.min(1, idf / totalIdf) * (contains + equals * coverage * coverage);
    }
  }
}

/** A scorer for each field that names a page. Lowering a field's weight lowers its boost too. */
export function nameScorers(corpus: Corpus): (NameScorer | undefined)[] {
  const { fields } = corpus;
  const names: (NameScorer | undefined)[] = fields.map(() => undefined);
  function add(
    field: number,
    { contains, equals }: NameBoost,
    weighed: number,
    usual: number,
  ): void {
    const emphasis = Math.min(1, weightOf(fields[weighed]) / usual) ** NAME_WEIGHT_POWER;
    names[field] = new NameScorer(corpus, field, {
      contains: contains * emphasis,
      equals: equals * emphasis,
    });
  }
  add(TITLE, TITLE_BOOST, TITLE, FIELD_WEIGHTS.title);
  add(HEADINGS, HEADING_BOOST, HEADINGS, FIELD_WEIGHTS.headings);
  add(slugField(fields), SLUG_BOOST, TITLE, FIELD_WEIGHTS.title);
  return names;
}
