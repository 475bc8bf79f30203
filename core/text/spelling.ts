import { withoutMarker } from './tokenize.js';

const MIN_INSIDE_LENGTH = 3;
const MIN_UNFINISHED_LENGTH = 5;

/** One slip in a word of four letters or more, and two from eight. A number has no near spelling. */
export function allowedSlips(word: string): number {
  return word.length < 4 || !/\p{L}/u.test(word) ? 0 : word.length < 8 ? 1 : 2;
}

/**
 * The fewest insertions, deletions, replacements and swaps of neighbours that turn `word` into
 * `term`, and into the best beginning of `term`. Anything over `limit` may come back as Infinity.
 */
function distances(word: string, term: string, limit: number): [whole: number, start: number] {
  let twoBack: number[] = [];
  let previous = [...Array(word.length + 1).keys()];
  let start = Infinity;
  for (let j = 1; j <= term.length; j++) {
    const row = [j];
    let least = j;
    for (let i = 1; i <= word.length; i++) {
      const replaced = previous[i - 1] + (word[i - 1] === term[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && word[i - 1] === term[j - 2] && word[i - 2] === term[j - 1];
      row[i] = Math.min(replaced, previous[i] + 1, row[i - 1] + 1);
      if (isSwap) row[i] = Math.min(row[i], twoBack[i - 2] + 1);
      least = Math.min(least, row[i]);
    }
    if (least > limit) return [Infinity, start];
    start = Math.min(start, row[word.length]);
    twoBack = previous;
    previous = row;
  }
  return [previous[word.length], start];
}

/** One bit for each letter present. Comparing these rules out most of a vocabulary at once. */
function letterBits(word: string): number {
  let bits = 0;
  for (let i = 0; i < word.length; i++) bits |= 1 << word.charCodeAt(i);
  return bits;
}

const bitsByVocabulary = new WeakMap<readonly string[], Int32Array>();

export interface Guesses {
  /** The terms with the fewest slips. */
  near: string[];
  /** The terms that begin with one slip from the word, if none is near as a whole by one. */
  begun: string[];
  /** The terms that hold the word. */
  around: string[];
}

/** What a word that the vocabulary lacks may have meant. */
export function guessTerms(word: string, vocabulary: readonly string[]): Guesses {
  const termBits = bitsByVocabulary.get(vocabulary) ?? Int32Array.from(vocabulary, letterBits);
  bitsByVocabulary.set(vocabulary, termBits);

  const limit = allowedSlips(word);
  const wordBits = letterBits(word);
  const bySlips: string[][] = [[], [], []];
  const begun: string[] = [];
  const around: string[] = [];
  for (let id = 0; id < vocabulary.length; id++) {
    let missing = wordBits & ~termBits[id];
    for (let slip = 0; slip < limit; slip++) missing &= missing - 1;
    const term = vocabulary[id];
    if (missing !== 0 || term.length < word.length - limit) continue;

    const [whole, start] = distances(word, withoutMarker(term), limit);
    if (whole <= limit) bySlips[whole].push(term);
    else if (start === 1 && word.length >= MIN_UNFINISHED_LENGTH && limit > 0) begun.push(term);
    if (word.length >= MIN_INSIDE_LENGTH && term.includes(word)) around.push(term);
  }
  const [, oneSlip, twoSlips] = bySlips;
  return oneSlip.length > 0
    ? { near: oneSlip, begun: [], around }
    : { near: twoSlips, begun, around };
}

/** Whether `guessTerms` could find anything, so that a vocabulary is not fetched in vain. */
export const isGuessable = (word: string): boolean => word.length >= MIN_INSIDE_LENGTH;
