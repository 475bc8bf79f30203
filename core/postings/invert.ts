import type { Pace } from '../pace.js';
import type { Collection } from '../records/collection.js';
import { tokenize, type Layout, type TokenSink } from '../text/tokenize.js';
import { Dictionary } from './dictionary.js';
import { lengthCode } from './lengths.js';
import { slugField, slugOf } from './slug.js';
import type { Corpus, Entries } from './types.js';

/** A shorter text is quicker to lay out again than to remember. */
const MIN_LAYOUT_LENGTH = 1000;
const CHUNK_TOKENS = 1 << 16;

export interface InvertedIndex extends Pick<Corpus, 'fieldBits' | 'lengthCodes' | 'meanLengths'> {
  terms: string[];
  /** By term number, where one was kept and differs from the term. */
  spellings: Map<number, string>;
  /** Term `t` has the entries from `firstEntries[t]` up to `firstEntries[t + 1]`. */
  firstEntries: Uint32Array;
  entries: Entries;
  /** By slot, for long texts. */
  layouts: Map<number, Layout>;
}

/**
 * Every token in reading order, as a term number and a position. The pair `-1, slot` starts a
 * slot. Chunks spare the copying that one growing array would need.
 */
class TokenStream {
  readonly chunks: Int32Array[] = [];
  #chunk = new Int32Array();
  #filled = 0;

  push(term: number, position: number): void {
    if (this.#filled === this.#chunk.length) {
      this.chunks.push((this.#chunk = new Int32Array(2 * CHUNK_TOKENS)));
      this.#filled = 0;
    }
    this.#chunk[this.#filled++] = term;
    this.#chunk[this.#filled++] = position;
  }

  close(): Int32Array[] {
    this.chunks.pop();
    return [...this.chunks, this.#chunk.subarray(0, this.#filled)];
  }
}

/** Turns counts into the offset at which each run starts, and returns their sum. */
function accumulate(counts: Uint32Array): number {
  let sum = 0;
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    counts[i] = sum;
    sum += count;
  }
  return sum;
}

/** A counting sort by term. It is stable, so slots and positions come out in order. */
async function sortByTerm(chunks: Int32Array[], termCount: number, pace: Pace) {
  const nextEntry = new Uint32Array(termCount + 1);
  const nextPosition = new Uint32Array(termCount);
  const lastSlot = new Int32Array(termCount).fill(-1);
  let slot = 0;

  function count(tokens: Int32Array): void {
    for (let i = 0; i < tokens.length; i += 2) {
      const term = tokens[i];
      if (term < 0) {
        slot = tokens[i + 1];
        continue;
      }
      if (lastSlot[term] !== slot) nextEntry[term]++;
      lastSlot[term] = slot;
      nextPosition[term]++;
    }
  }
  for (const chunk of chunks) {
    count(chunk);
    if (pace.isDue()) await pace.rest();
  }

  const slots = new Uint32Array(accumulate(nextEntry));
  const positions = new Uint32Array(accumulate(nextPosition));
  const starts = new Uint32Array(slots.length + 1);
  const firstEntries = nextEntry.slice();
  starts[slots.length] = positions.length;
  lastSlot.fill(-1);

  function place(tokens: Int32Array): void {
    for (let i = 0; i < tokens.length; i += 2) {
      const term = tokens[i];
      if (term < 0) {
        slot = tokens[i + 1];
        continue;
      }
      if (lastSlot[term] !== slot) {
        slots[nextEntry[term]] = lastSlot[term] = slot;
        starts[nextEntry[term]++] = nextPosition[term];
      }
      positions[nextPosition[term]++] = tokens[i + 1];
    }
  }
  for (const chunk of chunks) {
    place(chunk);
    if (pace.isDue()) await pace.rest();
  }
  return { firstEntries, entries: { slots, starts, positions } };
}

/** Builds the postings of a collection. Nothing is stemmed here: that waits for a query. */
export async function invert(
  { pages, fields }: Collection,
  keepSpellings: boolean,
  pace: Pace,
): Promise<InvertedIndex> {
  const fieldBits = Math.ceil(Math.log2(slugField(fields) + 1));
  const lengthCodes = new Uint8Array(pages.length << fieldBits);
  const totals = fields.map(() => ({ words: 0, texts: 0 }));
  const layouts = new Map<number, Layout>();
  const spellings = new Map<number, string>();
  const dictionary = new Dictionary();
  const { terms } = dictionary;
  const stream = new TokenStream();
  let text = '';

  const sink: TokenSink = (start, end, position, from, to) => {
    const known = terms.length;
    const term = dictionary.idOf(start, end, true);
    stream.push(term, position);
    if (term === known && keepSpellings) {
      const spelling = text.slice(from, to).normalize().toLowerCase();
      if (spelling !== terms[term] && /^\p{L}+$/u.test(spelling)) spellings.set(term, spelling);
    }
  };

  // A slug only ranks pages that match otherwise, so it adds nothing to the vocabulary.
  const slugSink: TokenSink = (start, end, position) => {
    const term = dictionary.idOf(start, end, false);
    if (term >= 0) stream.push(term, position);
  };

  function addPage(page: number): void {
    for (let field = 0; field < fields.length; field++) {
      text = pages[page].texts[field];
      if (!text || !fields[field].search) continue;
      const slot = (page << fieldBits) | field;
      const layout = text.length < MIN_LAYOUT_LENGTH ? undefined : { checkpoints: [], breaks: [] };
      if (layout) layouts.set(slot, layout);
      stream.push(-1, slot);
      const words = tokenize(text, sink, layout);
      lengthCodes[slot] = lengthCode(words);
      totals[field].words += words;
      totals[field].texts++;
    }
    const slot = (page << fieldBits) | slugField(fields);
    stream.push(-1, slot);
    lengthCodes[slot] = lengthCode(tokenize(slugOf(pages[page].url), slugSink));
  }
  for (let page = 0; page < pages.length; page++) {
    addPage(page);
    if (pace.isDue()) await pace.rest();
  }

  const meanLengths = totals.map(({ words, texts }) => words / texts || 1);
  const sorted = await sortByTerm(stream.close(), terms.length, pace);
  return { terms, spellings, layouts, fieldBits, lengthCodes, meanLengths, ...sorted };
}
