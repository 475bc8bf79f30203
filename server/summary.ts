/** The API returns a page's whole summary highlighted, whereas a hit has only a snippet. */

import { toParts, type Range } from '../core/hits/parts.js';
import type { Leaf } from '../core/query/query.js';
import { wordsOf } from '../core/query/words.js';
import { markerOf, termAt, tokenize } from '../core/text/tokenize.js';
import type { Hit, TextPart } from '../core/types.js';

/** Consecutive terms. With `isPrefix`, the last one matches the start of a word. */
interface Phrase {
  terms: string[];
  isPrefix: boolean;
}

function phrasesOf({ titleParts, snippet }: Hit, leaves: Leaf[]): Phrase[] {
  const typed = leaves.map((leaf) =>
    leaf.type === 'phrase'
      ? { terms: leaf.terms, isPrefix: false }
      : { terms: leaf.word.terms, isPrefix: leaf.word.text.length > 1 },
  );
  // The hit's own highlights add the word forms and spellings that the engine matched.
  const matched = [...titleParts, ...snippet]
    .filter(({ match }) => match)
    .map(({ text }) => ({ terms: wordsOf(text).flatMap((word) => word.terms), isPrefix: false }));
  return [...typed, ...matched].filter(({ terms }) => terms.length > 0);
}

/** Marks the query's words in a summary, and those that are marked elsewhere in the hit. */
export function markSummary(summary: string, hit: Hit, leaves: Leaf[]): TextPart[] {
  const words: { term: string; from: number; to: number }[] = [];
  tokenize(summary, (start, end, _position, from, to) => {
    const term = termAt(start, end);
    if (!markerOf(term)) words.push({ term, from, to });
  });

  const matchesAt = (at: number, { terms, isPrefix }: Phrase): boolean =>
    terms.every((term, i) => {
      const word = words[at + i]?.term;
      return isPrefix && i === terms.length - 1 ? word?.startsWith(term) : word === term;
    });
  const phrases = phrasesOf(hit, leaves);
  const marks = words.flatMap(({ from }, at) =>
    phrases
      .filter((phrase) => matchesAt(at, phrase))
      .map(({ terms }): Range => [from, words[at + terms.length - 1].to]),
  );
  return toParts(summary, marks);
}
