import { stemmer as stemEnglish } from 'stemmer';

/** Takes a word in lower case, with its accents. */
export type Stem = (word: string) => string;

export const isEnglish = (lang: string): boolean => /^en\b/i.test(lang);

/** A language with no stemmer keeps English's, since its pages often hold English terms. */
export async function loadStemmer(lang: string, warnings: string[]): Promise<Stem> {
  if (isEnglish(lang)) return stemEnglish;
  try {
    const { SNOWBALL } = await import('./snowball.js');
    return (await SNOWBALL.get(lang.toLowerCase().split(/[-_]/)[0])?.())?.stemmer ?? stemEnglish;
  } catch {
    warnings.push(
      `The stemmer for "${lang}" did not load, so a word will not find its other forms. ` +
        'Serve the "chunks" folder beside the script.',
    );
    return (word) => word;
  }
}
