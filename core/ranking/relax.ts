import type { Scheduler } from '../scheduler.js';
import { MAX_WORDS, type Leaf, type Query, type WordLeaf } from '../query/query.js';
import type { Evaluate, Evaluation } from './evaluate.js';

/** An identifier's words, or the overlapping pairs of an unspaced run. None for a number. */
function partsOf({ word, ...leaf }: WordLeaf): WordLeaf[] {
  const { terms, isUnspaced } = word;
  const groups = isUnspaced
    ? terms.slice(1).map((term, i) => [terms[i], term])
    : terms.map((term) => [term]);
  if (groups.length < 2 || !/\p{L}/u.test(word.text)) return [];
  return groups.map((group) => {
    const text = group.join('');
    return { ...leaf, word: { text, spelling: text, marker: '', terms: group, isUnspaced } };
  });
}

/** Splits each word that no page has into its parts, if it has any. A page then needs most of them. */
function loosen(query: Query, absent: Leaf[]): { query: Query; minMatches: number } {
  const parts = new Map<Leaf, WordLeaf[]>();
  for (const leaf of query.plain) {
    const found = absent.includes(leaf) ? partsOf(leaf) : [];
    if (found.length > 0) parts.set(leaf, found);
  }
  const count = [...parts.values()].flat().length;
  if (count === 0 || count > MAX_WORDS) return { query, minMatches: 1 };

  const plain = query.plain.flatMap((leaf) => parts.get(leaf) ?? leaf);
  const scored = query.scored.flatMap((leaf) => parts.get(leaf) ?? leaf);
  const isUnspaced = plain.some(({ word }) => word.isUnspaced);
  return {
    query: { ...query, plain, scored },
    // Pairs that straddle two words of a sentence are not expected to match.
    minMatches: isUnspaced ? Math.max(2, Math.ceil(count / 3)) : count,
  };
}

/** A second, looser try for a query that no page satisfies. */
export async function relax(
  query: Query,
  strict: Evaluation,
  evaluate: Evaluate,
  scheduler: Scheduler,
): Promise<Evaluation> {
  const absent = query.scored.filter((_, i) => strict.clauses[i].pages.length === 0);
  const { query: loose, minMatches } = loosen(query, absent);
  const retried = await evaluate(
    loose,
    { isQuestion: false, minMatches, isRetry: true },
    scheduler,
  );
  return retried.pages.length > 0 ? retried : strict;
}
