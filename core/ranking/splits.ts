/** Finds a word that was typed as one where the site has it as several. */
import { entryRefs, postingsOf } from '../postings/combine.js';
import { isEmpty } from '../postings/phrase.js';
import { wordsOf, type Word } from '../query/words.js';
import { isLetters } from '../text/fold.js';
import type { Lexicon } from './lexicon.js';
import { continued, phrase } from './phrases.js';
import { QUALITY, SPLITS } from './tuning.js';
import { scaled, variantOf, type Variant } from './variant.js';

/** Each way to cut a word in two. */
function cutsOf(
  { text, terms, isUnspaced }: Word,
  shortest: number,
): [head: string, tail: string][] {
  const isWord = terms.length === 1 && !isUnspaced && isLetters(text);
  if (!isWord || text.length < SPLITS.minLength || text.length > SPLITS.maxLength) return [];
  const length = Math.max(0, text.length - 2 * shortest + 1);
  return Array.from({ length }, (_, i) => [text.slice(0, shortest + i), text.slice(shortest + i)]);
}

/** `hand off` for `handoff`. */
export async function writtenApart({ corpus }: Lexicon, word: Word): Promise<Variant[]> {
  const cuts = new Map(cutsOf(word, SPLITS.minHalf));
  // The first halves lie near the word in an index in pieces, and rule most cuts out.
  const heads = await corpus.terms([...cuts.keys()]);
  const found = heads.map(async (head) => {
    const tails = await corpus.terms([cuts.get(head.text)!]);
    return continued(
      [variantOf(head, 0)],
      tails.map((tail) => variantOf(tail, QUALITY.exact)),
    );
  });
  return scaled((await Promise.all(found)).flat(), QUALITY.spacingFactor);
}

/** The occurrences of some parts, in the pages that have every one of them. */
function onSamePages({ corpus }: Lexicon, parts: Variant[][]): Variant[] {
  const pageOf = ({ slot }: { slot: number }) => slot >> corpus.fieldBits;
  const refs = parts.map((variants) => variants.flatMap(({ postings }) => entryRefs(postings)));
  const pages = refs.map((list) => new Set(list.map(pageOf)));
  return parts
    .flat()
    .map((variant) => {
      const kept = entryRefs(variant.postings).filter((ref) =>
        pages.every((set) => set.has(pageOf(ref))),
      );
      return { ...variant, postings: postingsOf(kept) };
    })
    .filter(({ postings }) => !isEmpty(postings));
}

/** The longest start of an unspaced run that the site has, as for a verb without its ending. */
async function startOfRun({ corpus }: Lexicon, { terms }: Word): Promise<Variant[]> {
  for (let length = terms.length - 1; length >= Math.max(2, terms.length / 2); length--) {
    const found = await phrase(corpus, terms.slice(0, length));
    if (found.length > 0) return found;
  }
  return [];
}

/** A word by its parts, wherever they stand in a page: `queue_limit` for "the limit of a queue". */
export async function inParts(lexicon: Lexicon, word: Word): Promise<Variant[]> {
  if (word.isUnspaced) return scaled(await startOfRun(lexicon, word), QUALITY.partsFactor);
  const isIdentifier = word.terms.length > 1 && /\p{L}/u.test(word.text);
  const splits = isIdentifier
    ? [word.terms]
    : lexicon.language.partsOf
      ? cutsOf(word, SPLITS.minPart)
      : [];
  const found = splits.map(async (texts) => {
    const parts: Variant[][] = [];
    for (const part of texts.flatMap(wordsOf)) {
      const variants = await lexicon.lookUp(part, {
        forms: true,
        completions: isIdentifier && 'ifAbsent',
      });
      parts.push(variants.filter(({ quality }) => isIdentifier || quality > QUALITY.similar));
      if (parts.at(-1)!.length === 0) return [];
    }
    return onSamePages(lexicon, parts);
  });
  return scaled((await Promise.all(found)).flat(), QUALITY.partsFactor);
}
