import type { Pace } from '../pace.js';
import { CONTENT, type Collection } from '../records/collection.js';
import { isEnglish } from '../text/stemmers.js';
import { layoutOf } from '../text/tokenize.js';
import { invert } from './invert.js';
import { textReader } from './text-reader.js';
import type { Corpus, Term } from './types.js';

/** Indexes a collection in memory. */
export async function memoryCorpus(
  collection: Collection,
  lang: string,
  pace: Pace,
): Promise<Corpus> {
  const { pages, fields } = collection;
  const index = await invert(collection, !isEnglish(lang), pace);
  const { terms, spellings, firstEntries, entries, layouts, fieldBits } = index;

  // Sorting the vocabulary would delay the first answer more than scanning one initial delays any.
  const byInitial = new Map<number, number[]>();
  terms.forEach((term, id) => {
    const initial = term.charCodeAt(0);
    if (!byInitial.get(initial)?.push(id)) byInitial.set(initial, [id]);
  });
  const sameInitial = (text: string) => byInitial.get(text.charCodeAt(0)) ?? [];

  const termOf = (id: number): Term => ({
    text: terms[id],
    spelling: spellings.get(id),
    entries,
    from: firstEntries[id],
    to: firstEntries[id + 1],
  });
  const termsWhere = (text: string, test: (term: string) => boolean) =>
    sameInitial(text)
      .filter((id) => test(terms[id]))
      .map(termOf);

  return {
    size: pages.length,
    fields,
    fieldBits,
    lengthCodes: index.lengthCodes,
    meanLengths: index.meanLengths,
    termsStartingWith: (prefix) =>
      Promise.resolve(termsWhere(prefix, (term) => term.startsWith(prefix))),
    terms(texts) {
      const wanted = new Set(texts);
      const initials = [...new Set(texts.map((text) => text[0]))];
      return Promise.resolve(
        initials.flatMap((initial) => termsWhere(initial, (term) => wanted.has(term))),
      );
    },
    vocabulary: () => Promise.resolve(terms),
    open(id) {
      const page = pages[id];
      const layoutIn = (field: number) => layouts.get((id << fieldBits) | field);
      return Promise.resolve({
        page,
        breaksOf: (field) => (layoutIn(field) ?? layoutOf(page.texts[field])).breaks,
        read: textReader(page.texts[CONTENT], layoutIn(CONTENT)),
      });
    },
  };
}
