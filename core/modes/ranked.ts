import type { Columns } from '../facets/column.js';
import { rankedHit } from '../hits/ranked-hit.js';
import type { Scheduler } from '../scheduler.js';
import type { Corpus } from '../postings/types.js';
import { parseQuery } from '../query/parse.js';
import { MAX_WORDS } from '../query/query.js';
import type { Synonyms } from '../query/synonyms.js';
import { evaluator, type Evaluation } from '../ranking/evaluate.js';
import { findOccurrences, type Occurrences } from '../ranking/occurrences.js';
import { proximityBonus } from '../ranking/proximity.js';
import { relax } from '../ranking/relax.js';
import { MAX_REQUIRED_WORDS, PROXIMITY } from '../ranking/tuning.js';
import type { Stemmer } from '../text/stemmers.js';
import type { Hit } from '../types.js';
import { pagesWhere, type Matcher, type Matches } from './matcher.js';

function matchesOf(
  corpus: Corpus,
  { pages, scores, clauses }: Pick<Evaluation, 'pages' | 'clauses'> & Partial<Evaluation>,
  scheduler: Scheduler,
): Matches {
  // The pages that are shown are mostly those that were rescored, so their occurrences are kept.
  const known = new Map<number, Occurrences>();
  async function findIn(wanted: number[]): Promise<void> {
    const unknown = wanted.filter((page) => !known.has(page));
    const found = await findOccurrences(corpus, clauses, unknown, scheduler);
    unknown.forEach((page, i) => known.set(page, found[i]));
  }

  async function addProximity(best: number[]): Promise<void> {
    await findIn(best);
    for (const page of best) {
      scores![page] += proximityBonus(known.get(page)!, clauses, corpus.fields);
      if (scheduler.shouldYield()) await scheduler.yield();
    }
  }

  async function hitsOf(shown: number[]): Promise<Hit[]> {
    await findIn(shown);
    return Promise.all(
      shown.map(async (page) => {
        const reader = await corpus.open(page);
        if (scheduler.shouldYield()) await scheduler.yield();
        return rankedHit(reader, known.get(page)!, clauses, corpus.fields);
      }),
    );
  }
  const rescore = clauses.length > 1 ? { count: PROXIMITY.pages, apply: addProximity } : undefined;
  return { pages, scores, rescore, hitsOf };
}

/** The `ranked` mode: the query language, over any corpus. */
export function rankedMatcher(
  corpus: Corpus,
  columns: Columns,
  stemmer: Stemmer,
  synonyms?: Synonyms,
): Matcher {
  const evaluate = evaluator(corpus, columns, stemmer, synonyms);
  const findField = (name: string) =>
    corpus.fields.findIndex(({ names, search }) => search && names.includes(name));

  const everything = pagesWhere(corpus.size, () => true);

  return async (text, scheduler) => {
    if (!text.trim()) return matchesOf(corpus, { pages: everything, clauses: [] }, scheduler);
    const query = parseQuery(text, findField);
    const isQuestion = query.plain.length > MAX_REQUIRED_WORDS;
    const strict = await evaluate(query, { isQuestion, minMatches: 1, isRetry: false }, scheduler);

    const found = strict.relaxed ? await relax(query, strict, evaluate, scheduler) : strict;
    // Punctuation alone is not a blank query.
    if (query.plain.length === 0 && !query.condition) {
      found.pages = new Uint32Array();
    }
    return {
      ...matchesOf(corpus, found, scheduler),
      relaxed: strict.relaxed && found.pages.length > 0,
      warning: query.isTruncated
        ? `Only the first ${MAX_WORDS} words were searched for.`
        : undefined,
    };
  };
}
