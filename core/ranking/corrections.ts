import type { Scheduler } from '../scheduler.js';
import type { Corpus, Term } from '../postings/types.js';
import type { Word } from '../query/words.js';
import { findCorrections, isCorrectable } from '../text/spelling.js';
import { isLetters } from '../text/stemmers.js';
import { QUALITY } from './tuning.js';
import { variantOf, type Variant } from './variant.js';

/** With more near spellings than this, none is likely enough for its other forms to be tried. */
const MAX_INFLECTED = 3;

/** For a word that the index lacks: its near spellings and their forms, and the terms that contain it. */
export async function corrections(
  corpus: Corpus,
  { text, terms }: Word,
  known: Variant[],
  formsOf: (term: Term) => Promise<Map<string, Term>>,
  scheduler: Scheduler,
): Promise<Variant[]> {
  if (!isCorrectable(text)) return known;
  const vocabulary = await corpus.vocabulary();
  if (scheduler.shouldYield()) await scheduler.yield();
  const { typos, typoPrefixes, infixes } = findCorrections(text, vocabulary);
  const qualities = new Map<string, number>();
  for (const term of typoPrefixes) qualities.set(term, QUALITY.typoPrefix);
  for (const term of infixes) qualities.set(term, QUALITY.infix);
  for (const term of typos) {
    const hasAll = [...text].every((letter) => term.includes(letter));
    qualities.set(term, hasAll ? QUALITY.typo : QUALITY.typoOtherLetter);
  }
  for (const { term = '' } of known) qualities.delete(term);

  const found = await corpus.terms([...qualities.keys()]);
  const variants = known.concat(
    found.map((term) => variantOf(term, qualities.get(term.text)!, terms.length)),
  );

  const meant = found.filter((term) => typos.includes(term.text) && isLetters(term.text));
  const forms = meant.length > MAX_INFLECTED ? [] : await Promise.all(meant.map(formsOf));
  const others = new Map(forms.flatMap((each) => [...each]));
  for (const { term = '' } of variants) others.delete(term);
  return variants.concat(
    [...others.values()].map((term) => variantOf(term, QUALITY.typoForm, terms.length)),
  );
}
