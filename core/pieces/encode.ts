import { buildColumn } from '../facets/column.js';
import { summarize } from '../facets/describe.js';
import { Scheduler } from '../scheduler.js';
import { loadLanguage } from '../languages/load.js';
import { isWordTerm } from '../postings/derive.js';
import { invertCollection, type InvertedIndex } from '../postings/invert.js';
import { storedRules } from '../ranking/owner/rules.js';
import { CONTENT, HEADINGS, type Collection } from '../records/collection.js';
import { STRIDE, offsetsOf } from '../text/tokenize.js';
import type { IndexOptions } from '../types.js';
import {
  BLOCK_CHECKPOINTS,
  BLOCK_OVERLAP,
  FORMAT_VERSION,
  nameOf,
  type Directory,
  type Manifest,
  type StoredColumn,
  type StoredPage,
} from './format.js';
import { runsOf } from './runs.js';
import { postingsSize, writePostings } from './write-postings.js';

// Sizes before compression. Smaller pieces waste fewer bytes on a query, but lengthen the directories.
const POSTINGS_BYTES = 8000;
const PAGES_BYTES = 5000;
const VOCABULARY_BYTES = 200_000;
/** Longer content is cut into blocks, of which a hit fetches one. */
const MAX_INLINE_CONTENT = 8000;
/** A longer directory gets another level, which costs a round trip. */
const MAX_TERM_RUNS = 600;
const MAX_PAGE_RUNS = 1500;
const DIRECTORY_ENTRIES = 48;

/** Not yet compressed. */
export interface Piece {
  name: string;
  bytes: Uint8Array;
}

/** Yields pieces, and returns what refers to them. */
type Saving<T> = Generator<Piece, T>;

const utf8 = new TextEncoder();

function* save(content: unknown): Saving<string> {
  const bytes = content instanceof Uint8Array ? content : utf8.encode(JSON.stringify(content));
  const name = nameOf(bytes);
  yield { name, bytes };
  return name;
}

type Entry<Key> = [key: Key, name: string];

function* saveDirectory<Key extends string | number>(
  entries: Entry<Key>[],
  maxEntries: number,
  depth = 0,
): Saving<Directory<Key>> {
  const directoryOf = (listed: Entry<Key>[]): Directory<Key> => ({
    depth,
    keys: listed.map(([key]) => key),
    names: listed.map(([, name]) => name),
  });
  if (entries.length <= maxEntries) return directoryOf(entries);
  const upper: Entry<Key>[] = [];
  for (const run of runsOf(entries, DIRECTORY_ENTRIES, ([key]) => [String(key), 1])) {
    upper.push([run[0][0], yield* save(directoryOf(run))]);
  }
  return yield* saveDirectory(upper, maxEntries, depth + 1);
}

/** The shortest start of `term` that sorts after `previous`. */
function shortestKey(term: string, previous: string): string {
  let length = 1;
  while (term.slice(0, length) <= previous) length++;
  return term.slice(0, length);
}

function* saveTerms(index: InvertedIndex): Saving<Pick<Manifest, 'terms' | 'vocabulary'>> {
  const { terms } = index;
  const ids = [...terms.keys()].sort((a, b) => (terms[a] < terms[b] ? -1 : 1));

  const entries: Entry<string>[] = [];
  let previous = '';
  for (const run of runsOf(ids, POSTINGS_BYTES, (id) => [terms[id], postingsSize(index, id)])) {
    entries.push([shortestKey(terms[run[0]], previous), yield* save(writePostings(index, run))]);
    previous = terms[run[run.length - 1]];
  }

  const words = ids.filter((id) => isWordTerm(terms[id]));
  const vocabulary: string[] = [];
  for (const run of runsOf(words, VOCABULARY_BYTES, (id) => [terms[id], terms[id].length])) {
    vocabulary.push(
      yield* save(run.map((id, i) => frontCoded(terms[id], terms[run[i - 1]])).join('\n')),
    );
  }
  return {
    terms: yield* saveDirectory(entries, MAX_TERM_RUNS),
    vocabulary: yield* save(vocabulary),
  };
}

/** Front coding: the length shared with the previous term, as a character from `0`, and the rest. */
function frontCoded(term: string, previous = ''): string {
  let shared = 0;
  while (shared < previous.length && term[shared] === previous[shared]) shared++;
  return String.fromCharCode(48 + shared) + term.slice(shared);
}

function* storedPage(
  { pages, fields }: Collection,
  { offsetsBySlot, fieldBits }: InvertedIndex,
  id: number,
): Saving<StoredPage> {
  const page = pages[id];
  const offsets = (field: number) =>
    offsetsBySlot.get((id << fieldBits) | field) ?? offsetsOf(page.texts[field]);
  const strides = (field: number) =>
    offsets(field).breaks.map((position, i, all) => (position - (all[i - 1] ?? 0)) / STRIDE);

  const texts = page.texts.slice(0, CONTENT + 1).map((text, at) => (fields[at].store ? text : ''));
  const content = texts[CONTENT];
  const isLong = content.length > MAX_INLINE_CONTENT;
  // The text is stored once, so it is dropped from the record.
  const isText = (key: string) =>
    (key === 'sections' && page.sectionUrls) ||
    (isLong && fields[CONTENT].names.includes(key.toLowerCase()));
  const record = Object.fromEntries(Object.entries(page.record).filter(([key]) => !isText(key)));

  const stored: StoredPage = { ...page, texts, record };
  if (page.sectionUrls) stored.strides = [strides(HEADINGS), strides(CONTENT)];
  if (!isLong) return stored;

  const { checkpoints } = offsets(CONTENT);
  const blocks: string[] = [];
  for (let first = 0; first < checkpoints.length; first += BLOCK_CHECKPOINTS) {
    const end = checkpoints[first + BLOCK_CHECKPOINTS + BLOCK_OVERLAP];
    blocks.push(yield* save(content.slice(checkpoints[first], end)));
  }
  texts[CONTENT] = '';
  return { ...stored, blocks, checkpoints: checkpoints.length };
}

function* savePages(collection: Collection, index: InvertedIndex): Saving<string> {
  const { pages } = collection;
  const entries: Entry<number>[] = [];
  const sizeOf = (id: number) => {
    const sizes = pages[id].texts.map(({ length }) =>
      length > MAX_INLINE_CONTENT ? 2000 : length,
    );
    return sizes.reduce((sum, size) => sum + size, 100);
  };
  for (const run of runsOf(pages.keys(), PAGES_BYTES, (id) => [`${id}`, sizeOf(id)])) {
    const stored: StoredPage[] = [];
    for (const id of run) stored.push(yield* storedPage(collection, index, id));
    entries.push([run[0], yield* save(stored)]);
  }
  return yield* save(yield* saveDirectory(entries, MAX_PAGE_RUNS));
}

async function* saveAttributes(
  collection: Collection,
  scheduler: Scheduler,
): AsyncGenerator<Piece, Manifest['attributes']> {
  const attributes: Manifest['attributes'] = [];
  for (const attribute of collection.attributes) {
    const reader = collection.reader(attribute.name);
    if (!reader) continue;
    const column = await buildColumn(reader, collection.pages.length, scheduler);
    const { type, hasVersions, warnings, values, numbers, starts, ids } = column;
    const stored: StoredColumn = {
      ...{ type, hasVersions, warnings, values },
      numbers: numbers.every(isNaN) ? undefined : [...numbers],
      pages: collection.pages.map((_, page) => [...ids.subarray(starts[page], starts[page + 1])]),
    };
    attributes.push({ ...attribute, ...summarize(column), column: yield* save(stored) });
  }
  return attributes;
}

/** Yields every piece of a collection's index, some perhaps twice, and last the manifest. */
export async function* encodePieces(
  collection: Collection,
  options: IndexOptions,
): AsyncGenerator<Piece | Manifest> {
  const scheduler = new Scheduler(options.signal);
  const lang = options.lang || collection.lang || 'en';
  const index = await invertCollection(collection, await loadLanguage(lang, []), scheduler);
  yield {
    sitesift: FORMAT_VERSION,
    size: collection.pages.length,
    lang,
    fields: collection.fields,
    fieldBits: index.fieldBits,
    meanLengths: index.meanLengths,
    synonyms: options.synonyms ?? [],
    ...storedRules(options),
    urls: yield* save(collection.pages.map(({ url }) => url)),
    pageBoosts: collection.boosts && (yield* save(collection.boosts)),
    attributes: yield* saveAttributes(collection, scheduler),
    pages: yield* savePages(collection, index),
    ...(yield* saveTerms(index)),
  };
}
