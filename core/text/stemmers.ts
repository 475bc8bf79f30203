import { stemmer } from 'stemmer';

export interface Stemmer {
  /** Takes a word in lower case, with its accents. */
  stem: (word: string) => string;
  /** How the forms of a word may begin, so that only those terms are tried. Both are folded. */
  rootsOf(word: string, stem: string): string[];
}

export const english: Stemmer = {
  stem: stemmer,
  // A stem's last letter may change: study and studies, hope and hoping, able and ability.
  rootsOf: (_, stem) => [stem, stem.replace(/i$/, 'y').replace(/e$/, 'ing').replace(/bl$/, 'bil')],
};

export const isEnglish = (lang: string): boolean => /^en\b/i.test(lang);

export async function loadStemmer(lang: string, warnings: string[]): Promise<Stemmer> {
  return isEnglish(lang) ? english : (await import('./snowball.js')).loadSnowball(lang, warnings);
}
