import type { Collection } from '../records/collection.js';
import type { Scheduler, Steps } from '../scheduler.js';
import { isEnglish } from '../text/language.js';
import { termAt, termChars, tokenize, type TokenSink } from '../text/tokenize.js';
import { Dictionary } from './dictionary.js';
import { slotsOf, type Slots } from './slots.js';
import { slugField } from './slug.js';
import type { Entries } from './types.js';

/** The offsets of a shorter text are found again when needed, which costs less than keeping them. */
const MIN_LENGTH_FOR_OFFSETS = 1000;
const CHUNK_TOKENS = 1 << 16;

export interface InvertedIndex extends Slots {
  terms: string[];
  /** By term number, where one was kept and differs from the term. */
  spellings: Map<number, string>;
  /** Term `t` has the entries from `firstEntries[t]` up to `firstEntries[t + 1]`. */
  firstEntries: Uint32Array;
  entries: Entries;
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
function* sortByTerm(chunks: Int32Array[], termCount: number, lastPosition: number) {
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
  for (const chunk of chunks) yield count(chunk);

  const slots = new Uint32Array(accumulate(nextEntry));
  const positions = new (lastPosition >> 16 ? Uint32Array : Uint16Array)(accumulate(nextPosition));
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
  for (const chunk of chunks) yield place(chunk);
  return { firstEntries, entries: { slots, starts, positions } };
}

/**
 * Builds the postings of some texts. Nothing is stemmed here: that waits for a query.
 *
 * @param initials If given, only the terms that begin with one of these codes are kept.
 */
export function* invert(
  slots: Slots,
  keepSpellings?: boolean,
  initials?: number[],
): Steps<InvertedIndex> {
  const { texts, fields, fieldBits, offsetsBySlot } = slots;
  const spellings = new Map<number, string>();
  const dictionary = new Dictionary();
  // Every token in reading order, as a term number and a position; the pair `-1, slot` starts a slot.
  // Chunks spare the copying that one growing array would need.
  const chunks: Int32Array[] = [];
  let chunk = new Int32Array(2 * CHUNK_TOKENS);
  let filled = 0;
  let text = '';
  let isSlug = false;
  let lastPosition = 0;

  function push(term: number, position: number): void {
    chunk[filled++] = term;
    chunk[filled++] = position;
    if (filled < chunk.length) return;
    chunks.push(chunk);
    chunk = new Int32Array(chunk.length);
    filled = 0;
  }

  const sink: TokenSink = (start, end, position, from, to) => {
    if (initials && !initials.includes(termChars[start])) return;
    const known = dictionary.size;
    // A slug only ranks pages that match otherwise, so it adds nothing to the vocabulary.
    const term = dictionary.idOf(start, end, !isSlug);
    if (term >= 0) push(term, position);
    if (position > lastPosition) lastPosition = position;
    if (term === known && keepSpellings) {
      const spelling = text.slice(from, to).normalize().toLowerCase();
      if (spelling !== termAt(start, end) && /^\p{L}+$/u.test(spelling))
        spellings.set(term, spelling);
    }
  };

  function add(slot: number): void {
    text = texts[slot];
    isSlug = slot % (1 << fieldBits) === slugField(fields);
    const offsets =
      text.length < MIN_LENGTH_FOR_OFFSETS ? undefined : { checkpoints: [], breaks: [] };
    if (offsets) offsetsBySlot.set(slot, offsets);
    push(-1, slot);
    tokenize(text, sink, offsets);
  }
  for (let slot = 0; slot < texts.length; slot++) if (texts[slot]) yield add(slot);

  const terms = dictionary.terms();
  chunks.push(chunk.subarray(0, filled));
  return { ...slots, terms, spellings, ...(yield* sortByTerm(chunks, terms.length, lastPosition)) };
}

/** Builds the whole index of a collection. Stemmers other than English's need the accents kept. */
export async function invertCollection(
  collection: Collection,
  lang: string,
  scheduler: Scheduler,
): Promise<InvertedIndex> {
  return scheduler.run(invert(await slotsOf(collection, scheduler), !isEnglish(lang)));
}
