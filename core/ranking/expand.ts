import type { Scheduler } from '../scheduler.js';
import type { Corpus, Term } from '../postings/types.js';
import type { Leaf } from '../query/query.js';
import type { Word } from '../query/words.js';
import { isLetters, stemOf, type Stemmer } from '../text/stemmers.js';
import { withoutMarker } from '../text/tokenize.js';
import { corrections } from './corrections.js';
import { identifier, phrase } from './phrases.js';
import { QUALITY } from './tuning.js';
import { variantOf, type Variant } from './variant.js';

/** What the rest of the query says about one word. */
export interface WordContext {
  synonyms?: Word[][];
  /** Whether the visitor has finished typing it. If it is in the index, it is then not completed. */
  isFinished: boolean;
  /** Whether to try corrections even if the index has its forms or completions. */
  allowsCorrections: boolean;
}

const MIN_STEM_LENGTH = 3;
/** No language adds more to a stem, so a longer term need not be stemmed to be ruled out. */
const MAX_ENDING = 12;

/** The more of a term has been typed, the likelier it is the one meant. */
const prefixQuality = (typed: string, term: string) =>
  QUALITY.prefix + (QUALITY.prefixGain * typed.length) / term.length;

/** Query expansion: finds the terms that each word of a query stands for in one corpus. */
export class Expander {
  readonly #corpus: Corpus;
  readonly #stemmer: Stemmer;
  readonly #scheduler: Scheduler;

  constructor(corpus: Corpus, stemmer: Stemmer, scheduler: Scheduler) {
    this.#corpus = corpus;
    this.#stemmer = stemmer;
    this.#scheduler = scheduler;
  }

  async expand(
    leaf: Leaf,
    { synonyms = [], isFinished, allowsCorrections }: WordContext,
  ): Promise<Variant[]> {
    if (leaf.type === 'phrase') return phrase(this.#corpus, leaf.terms);
    const { word } = leaf;
    if (leaf.type === 'prefix') return this.#word(word, false, false);

    const found = await Promise.all([
      this.#word(word, true, isFinished),
      ...synonyms.map((synonym) => this.#synonym(synonym)),
    ]);
    const variants = found.reduce((all, more) => all.concat(more));
    const isKnown = variants.some(({ quality }) => !allowsCorrections || quality === QUALITY.exact);
    if (isKnown || word.isUnspaced) return variants;
    const formsOf = ({ text, spelling = text }: Term) =>
      this.#forms(text, stemOf(this.#stemmer, spelling, text));
    return corrections(this.#corpus, word, variants, formsOf, this.#scheduler);
  }

  async #word(word: Word, withForms: boolean, isFinished: boolean): Promise<Variant[]> {
    if (word.isUnspaced) return phrase(this.#corpus, word.terms);
    const single = (one: Word, isWhole?: boolean) =>
      this.#single(one, withForms, isFinished || !!isWhole);
    if (word.terms.length === 1) return single(word);
    return identifier(this.#corpus, word, single);
  }

  /** The word itself, its other forms, and the terms that it begins. */
  async #single(word: Word, withForms: boolean, isFinished: boolean): Promise<Variant[]> {
    const { text, marker } = word;
    const corpus = this.#corpus;
    if (isFinished && text.length < MIN_STEM_LENGTH) {
      const exact = await corpus.terms([text, text + marker]);
      if (exact.length > 0) return exact.map((term) => variantOf(term, QUALITY.exact));
    }

    const hasForms = withForms && text.length >= MIN_STEM_LENGTH && isLetters(text);
    const typedStem = hasForms
      ? stemOf(this.#stemmer, word.spelling.normalize().toLowerCase(), text)
      : '';
    const [prefixed, typedForms] = await Promise.all([
      corpus.termsStartingWith(text),
      this.#forms(text, typedStem),
    ]);
    // The index knows the accents, whether or not they were typed.
    const known = hasForms && prefixed.find((term) => term.text === text);
    const stem = known ? stemOf(this.#stemmer, known.spelling ?? text, text) : typedStem;
    const forms = stem === typedStem ? typedForms : await this.#forms(text, stem);

    const variants = [...forms.values()].map((term) => variantOf(term, QUALITY.form));
    const completions: Variant[] = [];
    for (const term of prefixed) {
      if (term.text === text + marker) variants.push(variantOf(term, QUALITY.exact));
      else if (term.text.length <= text.length + 1 && withoutMarker(term.text) === text) {
        variants.push(variantOf(term, QUALITY.exact * QUALITY.respelledFactor));
      } else if (!forms.has(term.text)) {
        completions.push(variantOf(term, prefixQuality(text, term.text)));
      }
    }
    return isFinished && variants.length > 0 ? variants : variants.concat(completions);
  }

  /** The other terms with this stem. Nothing is stemmed in advance. */
  async #forms(text: string, stem: string): Promise<Map<string, Term>> {
    if (stem.length < 2) return new Map();
    const roots = new Set(this.#stemmer.rootsOf(text, stem));
    const found = await Promise.all([...roots].map((at) => this.#corpus.termsStartingWith(at)));

    const forms = new Map<string, Term>();
    for (const term of found.flat()) {
      const bare = withoutMarker(term.text);
      if (bare === text || bare.length > stem.length + MAX_ENDING) continue;
      if (stemOf(this.#stemmer, term.spelling ?? bare, bare) === stem) forms.set(term.text, term);
      if (this.#scheduler.shouldYield()) await this.#scheduler.yield();
    }
    return forms;
  }

  async #synonym(words: Word[]): Promise<Variant[]> {
    const variants = await (words.length > 1
      ? phrase(
          this.#corpus,
          words.flatMap(({ terms }) => terms),
        )
      : this.#word(words[0], true, true));
    return variants
      .filter(({ quality }) => quality > QUALITY.prefix + QUALITY.prefixGain)
      .map((variant) => ({
        ...variant,
        quality: Math.round(variant.quality * QUALITY.synonymFactor),
      }));
  }
}
