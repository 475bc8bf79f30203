import { KIND_MASK, SOLO, traitsOf } from '../text/characters.js';
import { PART, SYMBOLIC, markerOf, termAt, tokenize } from '../text/tokenize.js';

/** A word of a query: a plain word, an identifier, or a run of an unspaced script. */
export interface Word {
  /** Folded, and without its punctuation: `email` for `E-mail`. */
  text: string;
  /** The marker that an index would give this very spelling. */
  marker: string;
  /** The terms that it fills consecutive positions with: `e` and `mail`. */
  terms: string[];
  /** As it was typed. */
  spelling: string;
  isUnspaced: boolean;
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let runEnd = -1;
  let nextPosition = 0;
  tokenize(text, (start, end, position, from, to) => {
    const term = termAt(start, end);
    const marker = markerOf(term);
    const spelling = text.slice(from, to);
    if (marker === PART || marker === SYMBOLIC) return;

    if (marker) {
      // An identifier comes after its words, which it replaces.
      const terms = words.splice(position - nextPosition).map((word) => word.text);
      words.push({ text: term.slice(0, -1), marker, terms, spelling, isUnspaced: false });
      return;
    }
    nextPosition = position + 1;
    const isSolo = (traitsOf(text.codePointAt(from)!) & KIND_MASK) === SOLO;
    const isUnspaced = isSolo && !/\d/.test(term);
    if (isUnspaced && from === runEnd) {
      const run = words[words.length - 1];
      run.text += term;
      run.spelling += spelling;
      run.terms.push(term);
    } else {
      words.push({ text: term, marker, terms: [term], spelling, isUnspaced });
    }
    if (isUnspaced) runEnd = to;
  });
  return words;
}

/** The terms of a text's operators and pictographs. */
export function symbolsOf(text: string): string[] {
  const terms: string[] = [];
  tokenize(text, (start, end) => terms.push(termAt(start, end)));
  return terms.filter((term) => markerOf(term) === SYMBOLIC);
}
