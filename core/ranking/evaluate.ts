import type { Columns } from '../facets/column.js';
import { pagesWhere } from '../modes/matcher.js';
import type { Scheduler } from '../scheduler.js';
import type { Corpus } from '../postings/types.js';
import { compileCondition, leavesOf } from '../query/condition.js';
import type { Leaf, Query } from '../query/query.js';
import type { Synonyms } from '../query/synonyms.js';
import type { Stemmer } from '../text/stemmers.js';
import { JOINED } from '../text/tokenize.js';
import { Expander } from './expand.js';
import { score, type Clause } from './score.js';
import { BM25, ENGLISH_GRAMMAR } from './tuning.js';

/** Which of the plain words a page needs. */
export interface MatchPolicy {
  /** In a question, any one word will do. */
  isQuestion: boolean;
  /** If no page has them all, the fewest that make a page close enough. */
  minMatches: number;
  /** Whether this is the second, looser try. */
  isRetry: boolean;
}

export interface Evaluation {
  pages: Uint32Array;
  scores: Float64Array;
  /** One for each scored leaf. */
  clauses: Clause[];
  /** Whether no page has every plain word. */
  relaxed: boolean;
}

export type Evaluate = (
  query: Query,
  policy: MatchPolicy,
  scheduler: Scheduler,
) => Promise<Evaluation>;

type Clauses = Map<Leaf, Clause>;

/** Makes the function that finds and scores the pages of a corpus for a parsed query. */
export function evaluator(
  corpus: Corpus,
  columns: Columns,
  stemmer: Stemmer,
  synonyms?: Synonyms,
): Evaluate {
  const { size } = corpus;

  async function clausesOf(
    query: Query,
    { isQuestion, isRetry }: MatchPolicy,
    scheduler: Scheduler,
  ): Promise<Clauses> {
    const expander = new Expander(corpus, stemmer, scheduler);
    const { scored, plain, condition } = query;
    const alternatives = synonyms?.(scored);
    const leaves = [...new Set([...scored, ...(condition ? leavesOf(condition) : [])])];
    const entries = leaves.map(async (leaf): Promise<[Leaf, Clause]> => {
      const { terms, marker = '' } = leaf.type === 'phrase' ? { terms: leaf.terms } : leaf.word;
      const text = terms.join('');
      const variants = await expander.expand(leaf, {
        synonyms: alternatives?.get(leaf),
        // Only the last word can still be being typed, but a short query is often abbreviated.
        isFinished: leaf !== scored.at(-1) && (isQuestion || text.length === 1),
        allowsCorrections: isRetry && plain.some((word) => word === leaf),
      });
      const isGrammar = isQuestion && ENGLISH_GRAMMAR.test(text);
      const weight = scored.includes(leaf) ? (isGrammar ? BM25.grammarWeight : 1) : 0;
      const { field } = leaf;
      const words = terms.length + +(marker !== '' && marker !== JOINED);
      return [leaf, { variants, field, words, weight, pages: [], idf: 0 }];
    });
    return new Map(await Promise.all(entries));
  }

  /** By page, how many of these leaves it matches. */
  function countMatches(leaves: Leaf[], clauses: Clauses): Uint8Array {
    const counts = new Uint8Array(size);
    for (const leaf of leaves) for (const page of clauses.get(leaf)!.pages) counts[page]++;
    return counts;
  }

  return async (query, policy, scheduler) => {
    const { plain, condition, scored } = query;
    const { isQuestion, minMatches } = policy;
    const clauses = await clausesOf(query, policy, scheduler);
    const scores = await score(corpus, [...clauses.values()], isQuestion, scheduler);

    const counts = countMatches(plain, clauses);
    const matching = (leaf: Leaf) => {
      const flags = countMatches([leaf], clauses);
      return (page: number) => flags[page] > 0;
    };
    const isAllowed = condition && (await compileCondition(condition, matching, columns));
    const relaxed = !isQuestion && !counts.includes(plain.length);
    let needed = isQuestion || relaxed ? minMatches : plain.length;
    for (let page = 0; relaxed && page < size; page++) {
      if (counts[page] > needed && isAllowed?.(page) !== false) needed = counts[page];
    }
    const pages = pagesWhere(size, (page) => counts[page] >= needed && isAllowed?.(page) !== false);
    return { pages, scores, relaxed, clauses: scored.map((leaf) => clauses.get(leaf)!) };
  };
}
