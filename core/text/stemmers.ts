import { stemmer as porter } from 'stemmer';
import { fold } from './fold.js';

/** Bounds the cache, since a server keeps being asked for new words. */
const MAX_KNOWN_STEMS = 20_000;

export interface Stemmer {
  /** Takes a word in lower case, with its accents. */
  stem: (word: string) => string;
  /** How the forms of a word may begin, so that only those terms are tried. Both are folded. */
  rootsOf(word: string, stem: string): string[];
  /** Folded stems, by spelling. */
  known?: Map<string, string>;
}

export const english: Stemmer = {
  stem: porter,
  // A stem's last letter may change: study and studies, hope and hoping, able and ability.
  rootsOf: (_, stem) => [stem, stem.replace(/i$/, 'y').replace(/e$/, 'ing').replace(/bl$/, 'bil')],
};

export const isLetters = (text: string): boolean => /^[\p{L}\p{M}]+$/u.test(text);

/** The folded stem of a word, given with its accents and folded. */
export function stemOf(stemmer: Stemmer, spelling: string, folded: string): string {
  const known = (stemmer.known ??= new Map<string, string>());
  let stem = known.get(spelling);
  if (stem === undefined) {
    stem = fold(stemmer.stem(isLetters(spelling) ? spelling : folded));
    if (known.size > MAX_KNOWN_STEMS) known.clear();
    known.set(spelling, stem);
  }
  return stem;
}
