/** The API shows a page's whole summary, of which a hit has at most a snippet. */

import { toParts, type Range } from '../core/hits/parts.js';
import type { Leaf } from '../core/query/query.js';
import { wordsOf } from '../core/query/words.js';
import { markerOf, termAt, tokenize } from '../core/text/tokenize.js';
import type { Hit, TextPart } from '../core/types.js';

/** Terms that follow each other. The last may be only the start of a word. */
interface Run {
  terms: string[];
  isOpen: boolean;
}

function runsOf({ titleParts, snippet }: Hit, wanted: Leaf[]): Run[] {
  const typed = wanted.map((leaf) =>
    leaf.type === 'phrase'
      ? { terms: leaf.terms, isOpen: false }
      : { terms: leaf.word.terms, isOpen: leaf.word.text.length > 1 },
  );
  // These bring in the other forms and spellings that the engine matched.
  const matched = [...titleParts, ...snippet]
    .filter(({ match }) => match)
    .map(({ text }) => ({ terms: wordsOf(text).flatMap((word) => word.terms), isOpen: false }));
  return [...typed, ...matched].filter(({ terms }) => terms.length > 0);
}

/** Marks the query's words in a summary, and those that are marked elsewhere in the hit. */
export function markSummary(summary: string, hit: Hit, wanted: Leaf[]): TextPart[] {
  const words: { term: string; from: number; to: number }[] = [];
  tokenize(summary, (start, end, _position, from, to) => {
    const term = termAt(start, end);
    if (!markerOf(term)) words.push({ term, from, to });
  });

  const isAt = (at: number, { terms, isOpen }: Run): boolean =>
    terms.every((term, i) => {
      const word = words[at + i]?.term;
      return isOpen && i === terms.length - 1 ? word?.startsWith(term) : word === term;
    });
  const runs = runsOf(hit, wanted);
  const marks = words.flatMap(({ from }, at) =>
    runs
      .filter((run) => isAt(at, run))
      .map(({ terms }): Range => [from, words[at + terms.length - 1].to]),
  );
  return toParts(summary, marks);
}
