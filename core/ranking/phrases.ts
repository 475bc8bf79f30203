import { followedBy, isEmpty } from '../postings/phrase.js';
import type { Corpus, Postings } from '../postings/types.js';
import { wordsOf, type Word } from '../query/words.js';
import { JOINED, markerOf } from '../text/tokenize.js';
import { QUALITY } from './tuning.js';
import { variantOf, type Variant } from './variant.js';

/** Exactly these terms, side by side. */
export async function phrase(corpus: Corpus, texts: string[]): Promise<Variant[]> {
  const found = new Map((await corpus.terms(texts)).map((term) => [term.text, term]));
  if (!texts.every((text) => found.has(text))) return [];
  const terms = texts.map((text): Postings => found.get(text)!);
  const postings = terms.reduce((start, term, distance) => followedBy(start, term, distance));
  return isEmpty(postings) ? [] : [{ postings, quality: QUALITY.exact, span: terms.length }];
}

type Single = (word: Word, isWhole?: boolean) => Promise<Variant[]>;

/** An identifier as one term, and as its words in a row, whatever joins them. */
async function spellings(corpus: Corpus, word: Word, single: Single): Promise<Variant[]> {
  const { terms } = word;
  const last = terms[terms.length - 1];
  const [whole, [start], endings] = await Promise.all([
    single(word),
    phrase(corpus, terms.slice(0, -1)),
    // The `s` of `it's` begins too many words.
    single({ ...word, text: last, spelling: last, marker: '' }, last.length === 1),
  ]);
  const inRow = endings
    .filter((ending) => start && !markerOf(ending.term!))
    .map((ending) => ({
      postings: followedBy(start.postings, ending.postings, start.span),
      quality: Math.round(ending.quality * QUALITY.respelledFactor),
      span: terms.length,
    }))
    .filter(({ postings }) => !isEmpty(postings));
  return [...whole.map((variant) => ({ ...variant, span: terms.length })), ...inRow];
}

/** `json.dumps` is likeliest explained on a page called `json` or `dumps`. */
async function qualifiedParts(corpus: Corpus, { spelling }: Word): Promise<Variant[]> {
  const parts = spelling.split(/\b(?:\.|::)\b/).flatMap(wordsOf);
  if (parts.length < 2) return [];
  const texts = parts.map(({ text, terms }) => (terms.length > 1 ? text + JOINED : text));
  const found = await corpus.terms(texts);
  return found.map((term) => ({ ...variantOf(term, QUALITY.qualifiedPart), isBoostOnly: true }));
}

/** A version is the same with and without its `v`. */
async function version(corpus: Corpus, word: Word, single: Single): Promise<Variant[]> {
  const toggled = (text: string) => (text[0] === 'v' ? text.slice(1) : `v${text}`);
  const [first, ...rest] = word.terms;
  const twin = { ...word, text: toggled(word.text), terms: [toggled(first), ...rest] };
  const [typed, other] = await Promise.all(
    [word, twin].map((each) => spellings(corpus, each, single)),
  );
  return typed.concat(
    other.map((variant) => ({
      ...variant,
      quality: Math.round(variant.quality * QUALITY.respelledFactor),
    })),
  );
}

/** A word of several terms. */
export async function identifier(corpus: Corpus, word: Word, single: Single): Promise<Variant[]> {
  if (/^v?\d+\.\d/.test(word.text)) return version(corpus, word, single);
  const [found, hints] = await Promise.all([
    spellings(corpus, word, single),
    qualifiedParts(corpus, word),
  ]);
  return found.length > 0 ? found.concat(hints) : [];
}
