import type { Language } from '../languages/language.js';
import type { Collection } from '../records/collection.js';
import type { Scheduler, Steps } from '../scheduler.js';
import { isLetters, spellingOf } from '../text/fold.js';
import { termAt, tokenize, type TokenSink } from '../text/tokenize.js';
import { deriveTerms, type Accented, type Vocabulary } from './derive.js';
import { Dictionary } from './dictionary.js';
import { slotsOf, type Slots } from './slots.js';
import { slugField } from './slug.js';
import { NEW_SLOT, Tokens } from './tokens.js';
import type { Entries } from './types.js';

/** The offsets of a shorter text are found again when needed, which costs less than keeping them. */
const MIN_LENGTH_FOR_OFFSETS = 1000;

export interface InvertedIndex extends Slots, Pick<Vocabulary, 'terms' | 'spellings'> {
  /** Term `t` has the entries from `firstEntries[t]` up to `firstEntries[t + 1]`. */
  firstEntries: Uint32Array;
  entries: Entries;
}

/** A token with accents has, for its term number, its spelling's place counted down from this. */
const FIRST_ACCENTED = NEW_SLOT - 1;

/** Tokenizes every text, and numbers the terms and their accented spellings. */
function* readTokens({ texts, fields, fieldBits, offsetsBySlot }: Slots) {
  const dictionary = new Dictionary();
  const tokens = new Tokens();
  const accented: Accented[] = [];
  const bySpelling = new Map<string, number>();
  const byWriting = new Map<string, number>();
  let text = '';
  let isSlug = false;
  let lastPosition = 0;

  /** The place of a word's spelling, or -1 if that is no more than the term itself. */
  function placeOf(written: string, term: number, start: number, end: number): number {
    const spelling = spellingOf(written);
    if (!bySpelling.has(spelling) && spelling !== termAt(start, end) && isLetters(spelling)) {
      bySpelling.set(spelling, accented.push({ spelling, term, count: 0 }) - 1);
    }
    byWriting.set(written, bySpelling.get(spelling) ?? -1);
    return byWriting.get(written)!;
  }

  const sink: TokenSink = (start, end, position, from, to, isAccented) => {
    // A slug only ranks pages that match otherwise, so it adds nothing to the vocabulary.
    let term = dictionary.idOf(start, end, !isSlug);
    if (term < 0) return;
    if (isAccented) {
      const written = text.slice(from, to);
      const place = byWriting.get(written) ?? placeOf(written, term, start, end);
      if (place >= 0) {
        accented[place].count++;
        term = FIRST_ACCENTED - place;
      }
    }
    tokens.push(term, position);
    if (position > lastPosition) lastPosition = position;
  };

  function add(slot: number): void {
    text = texts[slot];
    isSlug = slot % (1 << fieldBits) === slugField(fields);
    const isLong = text.length >= MIN_LENGTH_FOR_OFFSETS;
    const offsets = isLong ? { checkpoints: [], breaks: [] } : undefined;
    if (offsets) offsetsBySlot.set(slot, offsets);
    tokens.push(NEW_SLOT, slot);
    tokenize(text, sink, offsets);
  }
  for (let slot = 0; slot < texts.length; slot++) if (texts[slot]) yield add(slot);
  return { terms: dictionary.terms(), chunks: tokens.chunks, accented, lastPosition };
}

function* countTerms(chunks: Int32Array[], termCount: number): Steps<Uint32Array> {
  const counts = new Uint32Array(termCount);
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i += 2) if (chunk[i] >= 0) counts[chunk[i]]++;
    yield;
  }
  return counts;
}

/** Gives each token its final term, and follows it with the terms that are derived from it. */
function* withDerivedTerms(
  chunks: Int32Array[],
  accented: Accented[],
  { parts, spelledTerms }: Vocabulary,
): Steps<Int32Array[]> {
  const tokens = new Tokens();
  function add(chunk: Int32Array): void {
    for (let i = 0; i < chunk.length; i += 2) {
      const place = FIRST_ACCENTED - chunk[i];
      const term = place >= 0 ? accented[place].term : chunk[i];
      tokens.push(term, chunk[i + 1]);
      if (place >= 0 && spelledTerms[place] >= 0) tokens.push(spelledTerms[place], chunk[i + 1]);
      if (parts.size > 0) parts.get(term)?.forEach((part) => tokens.push(part, chunk[i + 1]));
    }
  }
  // Each chunk is let go once it is copied, so the tokens are never held twice.
  while (chunks.length > 0) yield add(chunks.shift()!);
  return tokens.chunks;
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
      if (term === NEW_SLOT) {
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
      if (term === NEW_SLOT) {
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

/** Builds the postings of some texts. Nothing is stemmed here: that waits for a query. */
export function* invert(slots: Slots, language: Language): Steps<InvertedIndex> {
  const { terms, chunks, accented, lastPosition } = yield* readTokens(slots);
  const counts = yield* countTerms(chunks, terms.length);
  const vocabulary = yield* deriveTerms(terms, counts, accented, language);
  const derived = yield* withDerivedTerms(chunks, accented, vocabulary);
  const postings = yield* sortByTerm(derived, vocabulary.terms.length, lastPosition);
  return { ...slots, terms: vocabulary.terms, spellings: vocabulary.spellings, ...postings };
}

export async function invertCollection(
  collection: Collection,
  language: Language,
  scheduler: Scheduler,
): Promise<InvertedIndex> {
  return scheduler.run(invert(await slotsOf(collection, scheduler), language));
}
