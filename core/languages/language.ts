import { stemmer as porter } from 'stemmer';
import { fold } from '../text/fold.js';

/** What the engine knows of a language. Words are folded, and spellings still have their accents. */
export interface Language {
  /** Gives the stem of a spelling. */
  stem?: (spelling: string) => string;
  /** How the forms of a word may begin, so that only those terms are stemmed. */
  rootsOf?: (word: string, stem: string) => string[];
  /** Whether words that differ only in their last letters are taken for forms of each other. */
  isInflected?: boolean;
  /** Other ways to write what was typed, or what is left of it without an article or a particle. */
  alternativesOf?: (spelling: string) => string[];
  /** When indexing: the words inside a word, by which it should be found too. */
  partsOf?: (word: string, vocabulary: ReadonlyMap<string, number>) => string[];
  questions?: {
    /** Matches the words of a question, with spaces between them, from the start. */
    opening: RegExp;
    /** The words that a question has for its grammar, and that are not its subject. */
    grammar: ReadonlySet<string>;
  };
}

export const wordSet = (words: string): Set<string> => new Set(fold(words).split(/\s+/));

const VERBS =
  'do does did is are was were can could should would will must has have ' +
  'dont doesnt didnt isnt arent cant cannot wont';
const ASKING = 'how what why when where which who';
const anyOf = (words: string): string => `(${words.replaceAll(' ', '|')})`;

export const english: Language = {
  stem: (spelling) => porter(fold(spelling)),
  // A stem's last letter may change: study and studies, hope and hoping, able and ability.
  rootsOf: (_, stem) => [stem, stem.replace(/i$/, 'y').replace(/e$/, 'ing').replace(/bl$/, 'bil')],
  questions: {
    // `where clause` and `do while` are not questions. Five words after `what` most likely are.
    opening: new RegExp(
      [
        `^${anyOf(ASKING)}(s | ${anyOf(`${VERBS} to many much`)} |( \\S+){4})`,
        `^${anyOf(VERBS)} (i|you|we|there|it|anyone) `,
        '^(does|did|can|could|should|is|are)( \\S+){3}',
      ].join('|'),
    ),
    grammar: wordSet(
      `${ASKING} ${VERBS} whats hows wheres i my me you your we our it there any anyone be been ` +
        'a an the to of in on for with at by from many much',
    ),
  },
};
