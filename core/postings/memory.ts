import { CONTENT } from '../records/collection.js';
import { offsetsOf } from '../text/tokenize.js';
import { isWordTerm } from './derive.js';
import type { InvertedIndex } from './invert.js';
import type { Slots } from './slots.js';
import { textReader } from './text-reader.js';
import type { Corpus, Term } from './types.js';

/** The first character, and some of the second. */
const bucketOf = (text: string) => (text.charCodeAt(0) << 8) | (text.charCodeAt(1) & 0xff);

/** The pages of a corpus, before it has any terms. */
export function pagesOnly(slots: Slots): Corpus {
  const { pages, offsetsBySlot, fieldBits } = slots;
  const none = () => Promise.resolve([]);
  return {
    ...slots,
    termsStartingWith: none,
    terms: none,
    vocabulary: none,
    open(id) {
      const page = pages[id];
      const offsetsIn = (field: number) => offsetsBySlot.get((id << fieldBits) | field);
      return Promise.resolve({
        page,
        breaksOf: (field) => (offsetsIn(field) ?? offsetsOf(page.texts[field])).breaks,
        read: textReader(page.texts[CONTENT], offsetsIn(CONTENT)),
      });
    },
  };
}

export function memoryCorpus(index: InvertedIndex): Corpus {
  const { terms, spellings, firstEntries, entries } = index;
  let words: string[] | undefined;

  // Sorting the vocabulary would delay the first answer more than scanning one bucket delays any.
  const buckets = new Map<number, number[]>();
  terms.forEach((term, id) => {
    if (!buckets.get(bucketOf(term))?.push(id)) buckets.set(bucketOf(term), [id]);
  });

  function termsIn(keys: Iterable<number>, test: (term: string) => boolean): Promise<Term[]> {
    const found: Term[] = [];
    for (const key of keys) {
      for (const id of buckets.get(key) ?? []) {
        if (!test(terms[id])) continue;
        const [text, spelling] = [terms[id], spellings.get(id)];
        found.push({ text, spelling, entries, from: firstEntries[id], to: firstEntries[id + 1] });
      }
    }
    return Promise.resolve(found);
  }

  return {
    ...pagesOnly(index),
    termsStartingWith(prefix) {
      const key = bucketOf(prefix);
      const keys = prefix[1]
        ? [key]
        : [...buckets.keys()].filter((other) => other >> 8 === key >> 8);
      return termsIn(keys, (term) => prefix.length < 2 || term.startsWith(prefix));
    },
    terms(texts) {
      const wanted = new Set(texts);
      return termsIn(new Set(texts.map(bucketOf)), (term) => wanted.has(term));
    },
    vocabulary: () => Promise.resolve((words ??= terms.filter(isWordTerm))),
  };
}
