import type { Columns } from '../facets/column.js';
import { rankedHit } from '../hits/ranked-hit.js';
import type { Corpus } from '../postings/types.js';
import { MAX_WORDS, readQuery } from '../query/query.js';
import type { Synonyms } from '../query/synonyms.js';
import { evaluator, type Evaluation } from '../ranking/evaluate.js';
import { Expander } from '../ranking/expand.js';
import { findOccurrences } from '../ranking/occurrences.js';
import { proximityBonus } from '../ranking/proximity.js';
import { MAX_REQUIRED_WORDS, PROXIMITY } from '../ranking/tuning.js';
import type { Stemmer } from '../text/stemmers.js';
import { pagesWhere, type Finder, type Matches } from './finder.js';

function matchesOf(
  corpus: Corpus,
  { pages, scores, clauses }: Pick<Evaluation, 'pages' | 'clauses'> & Partial<Evaluation>,
): Matches {
  const addProximity = (best: number[]) =>
    findOccurrences(corpus, clauses, best).forEach((occurrences, i) => {
      scores![best[i]] += proximityBonus(occurrences, clauses, corpus.fields);
    });
  const hitsOf = (shown: number[]) =>
    Promise.all(
      findOccurrences(corpus, clauses, shown).map(async (occurrences, i) =>
        rankedHit(await corpus.open(shown[i]), occurrences, clauses, corpus.fields),
      ),
    );
  const refine = clauses.length > 1 ? { count: PROXIMITY.pages, apply: addProximity } : undefined;
  return { pages, scores, refine, hitsOf };
}

/** The `ranked` mode: the query language, over any corpus. */
export function rankedFinder(
  corpus: Corpus,
  columns: Columns,
  stemmer: Stemmer,
  synonyms?: Synonyms,
): Finder {
  const evaluate = evaluator(corpus, columns, new Expander(corpus, stemmer), synonyms);
  const findField = (name: string) =>
    corpus.fields.findIndex(({ names, search }) => search && names.includes(name));

  const everything = pagesWhere(corpus.size, () => true);

  return async (text) => {
    if (!text.trim()) return matchesOf(corpus, { pages: everything, clauses: [] });
    const query = await readQuery(text, findField);
    const isQuestion = query.plain.length > MAX_REQUIRED_WORDS;
    const strict = await evaluate(query, { isQuestion, fewest: 1, isRetry: false });

    const found = strict.relaxed
      ? await (await import('../ranking/relax.js')).closest(query, strict, evaluate)
      : strict;
    // Punctuation alone is not a blank query.
    if (query.plain.length === 0 && !query.condition) {
      found.pages = new Uint32Array();
    }
    return {
      ...matchesOf(corpus, found),
      relaxed: strict.relaxed && found.pages.length > 0,
      warning: query.isCut ? `Only the first ${MAX_WORDS} words were searched for.` : undefined,
    };
  };
}
