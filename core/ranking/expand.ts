/** Query expansion: finds the terms that each word of a query stands for. */
import type { Leaf } from '../query/query.js';
import { wordsOf, type Word } from '../query/words.js';
import { fold, spellingOf } from '../text/fold.js';
import { markerOf } from '../text/tokenize.js';
import { corrections } from './corrections.js';
import { composing } from './hangul.js';
import type { Lexicon, Lookup } from './lexicon.js';
import { identifier, phrase } from './phrases.js';
import { inParts, writtenApart } from './splits.js';
import { QUALITY } from './tuning.js';
import { scaled, type Variant } from './variant.js';

/** What the rest of the query says about one word. */
export interface WordContext {
  synonyms?: Word[][];
  /** The word joined to each of its neighbours: `handoff` for either word of `hand off`. */
  joined: Word[];
  /** Whether the visitor has finished typing it. If it is in the index, it is then not completed. */
  isFinished: boolean;
  isLast: boolean;
  /** Whether no page has every word, so that a word not found exactly may stand for more. */
  isLoose: boolean;
}

const WHOLE_WORD: Lookup = { forms: true, completions: false };

function lookUp(lexicon: Lexicon, word: Word, lookup: Lookup): Promise<Variant[]> {
  if (word.isUnspaced) return phrase(lexicon.corpus, word.terms);
  return word.terms.length > 1 ? identifier(lexicon, word, lookup) : lexicon.lookUp(word, lookup);
}

/** A term keeps a spelling only if folding took accents from it. */
function hasAccents({ postings, term }: Variant): boolean {
  return ('spelling' in postings && !!postings.spelling) || fold(term ?? '') !== term;
}

/** The word as its language may also write it: `Öl` for `Oel`, `écluse` for `l'écluse`. */
async function alternatives(lexicon: Lexicon, word: Word, lookup: Lookup): Promise<Variant[]> {
  const typed = spellingOf(word.spelling);
  const spellings = new Set(lexicon.language.alternativesOf?.(typed));
  spellings.delete(typed);
  const found = [...spellings].flatMap(wordsOf).map(async (other) => {
    const variants = await lookUp(lexicon, other, lookup);
    // `Poet` may stand for `Pöt`, but not for `Pot`.
    const addsAccents = !other.isUnspaced && fold(typed) === typed && other.text !== other.spelling;
    return addsAccents ? variants.filter(hasAccents) : variants;
  });
  return scaled((await Promise.all(found)).flat(), QUALITY.alternativeFactor);
}

async function synonym(lexicon: Lexicon, words: Word[]): Promise<Variant[]> {
  const variants = await (words.length > 1
    ? phrase(
        lexicon.corpus,
        words.flatMap(({ terms }) => terms),
      )
    : lookUp(lexicon, words[0], WHOLE_WORD));
  return scaled(variants, QUALITY.synonymFactor);
}

/** An identifier's joined term is left out, since its words match by themselves. */
async function writtenTogether(lexicon: Lexicon, joined: Word): Promise<Variant[]> {
  const variants = await lexicon.lookUp(joined, WHOLE_WORD);
  const words = variants.filter(({ term, quality }) => !markerOf(term!) && quality >= QUALITY.form);
  return scaled(words, QUALITY.spacingFactor);
}

export async function expand(
  lexicon: Lexicon,
  leaf: Leaf,
  context: WordContext,
): Promise<Variant[]> {
  if (leaf.type === 'phrase') return phrase(lexicon.corpus, leaf.terms);
  const { word } = leaf;
  if (leaf.type === 'prefix') return lookUp(lexicon, word, { forms: false, completions: true });

  const { synonyms = [], joined, isFinished, isLast, isLoose } = context;
  const lookup: Lookup = { forms: true, completions: isFinished ? 'ifAbsent' : true };
  const [together, ...own] = await Promise.all([
    Promise.all(joined.map((each) => writtenTogether(lexicon, each))),
    lookUp(lexicon, word, lookup),
    alternatives(lexicon, word, lookup),
    writtenApart(lexicon, word),
    isLast ? composing(lexicon.corpus, word) : [],
    ...synonyms.map((words) => synonym(lexicon, words)),
  ]);
  let variants = ([] as Variant[]).concat(...own, ...together);
  const isExact = variants.some(({ quality }) => quality === QUALITY.exact);
  if (isLoose && !isExact) variants = variants.concat(await inParts(lexicon, word));
  const isUnknown = variants.length === 0 || (isLoose && !isExact);
  return variants.concat(await corrections(lexicon, word, variants, isUnknown));
}
