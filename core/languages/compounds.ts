import type { Language } from './language.js';

const MIN_PART = 3;
const MIN_COMPOUND = 7;
const MAX_COMPOUND = 40;
/** With fewer words than this, it means little that a compound's first part is not among them. */
const SMALL_VOCABULARY = 3000;

type Vocabulary = ReadonlyMap<string, number>;

/** The word of the vocabulary that `text` is, with one of these endings. */
function wordIn(text: string, endings: string[], vocabulary: Vocabulary): string | undefined {
  for (const ending of endings) {
    if (!text.endsWith(ending) || text.length - ending.length < MIN_PART) continue;
    const word = text.slice(0, text.length - ending.length);
    if (vocabulary.has(word)) return word;
  }
}

/** Many words merely end like a short one, so the shorter the last part, the more proof it needs. */
function isLikely(head: string, tail: string, isHeadKnown: boolean, vocabulary: Vocabulary) {
  if (isHeadKnown || vocabulary.size < SMALL_VOCABULARY) return head.length > 3 || tail.length > 4;
  return tail.length > 5;
}

/**
 * Splits compounds into the words that the site itself has, so that no dictionary is needed.
 *
 * @param links The letters that may join two parts, as the `s` of `Arbeitsplatz` does.
 * @param inflections The short endings that a last part may have.
 */
export function compoundSplitter(links: string, inflections: string): Language['partsOf'] {
  const [headEndings, tailEndings] = [links, inflections].map((list) => ['', ...list.split(' ')]);

  function partsOf(word: string, vocabulary: Vocabulary): string[] {
    if (word.length < MIN_COMPOUND || word.length > MAX_COMPOUND) return [];
    const parts: string[] = [];
    let lastHead = '';
    for (let cut = MIN_PART; cut <= word.length - MIN_PART; cut++) {
      const tail = wordIn(word.slice(cut), tailEndings, vocabulary);
      if (!tail) continue;
      const head = word.slice(0, cut);
      const headWord = wordIn(head, headEndings, vocabulary);
      if (!isLikely(head, tail, !!headWord, vocabulary)) continue;
      parts.push(tail, ...(headWord ? [headWord] : []));
      lastHead = headWord ?? head;
    }
    // The first part may be a compound itself.
    return [...parts, ...partsOf(lastHead, vocabulary)];
  }
  return partsOf;
}
