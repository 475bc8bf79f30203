import type { Columns } from '../facets/column.js';
import { pagesWhere } from '../modes/matcher.js';
import { compileCondition, leavesOf } from '../query/condition.js';
import type { Leaf, Query, WordLeaf } from '../query/query.js';
import { wordsOf, type Word } from '../query/words.js';
import { JOINED } from '../text/tokenize.js';
import { expand } from './expand.js';
import type { Lexicon } from './lexicon.js';
import { score, type Clause } from './score.js';
import { BM25, CLOSEST, MAX_LOOK_UP_WORDS } from './tuning.js';

export interface Evaluation {
  pages: ArrayLike<number>;
  /** The pages that lack a word, but have enough of the others to be offered. */
  related: ArrayLike<number>;
  scores: Float64Array;
  /** One for each scored leaf. */
  clauses: Clause[];
  /** The words that a page needs, each with its clause. */
  required: [WordLeaf, Clause][];
  /** Whether no page has them all. */
  relaxed: boolean;
}

export interface Evaluator {
  lexicon: Lexicon;
  columns: Columns;
  synonyms?: Map<Leaf, Word[][]>;
}

/** The words that a question has only for its grammar. Any other query has none. */
function grammarOf({ plain }: Query, { language: { questions } }: Lexicon): Set<Leaf> {
  const isQuestion = questions?.opening.test(plain.map(({ word }) => word.text).join(' '));
  const grammar = isQuestion ? plain.filter(({ word }) => questions!.grammar.has(word.text)) : [];
  return new Set(grammar.length < plain.length ? grammar : []);
}

/** For each plain word, itself joined to the word before, and to the word after. */
function joinedWords({ plain, scored }: Query, grammar: Set<Leaf>): Map<Leaf, Word[]> {
  const joined = new Map<Leaf, Word[]>(plain.map((leaf) => [leaf, []]));
  for (let at = 1; at < plain.length; at++) {
    const pair = [plain[at - 1], plain[at]];
    const areNeighbours = scored.indexOf(pair[1]) === scored.indexOf(pair[0]) + 1;
    const areWords = pair.every(
      (leaf) => !grammar.has(leaf) && !leaf.word.marker && !leaf.word.isUnspaced,
    );
    const spellings = pair.map(({ word }) => word.spelling);
    // `a way` is not `away`, nor `1 2` `12`.
    if (!areNeighbours || !areWords || !/^\D{2}/.test(spellings[0])) continue;
    const words = wordsOf(spellings.join('').toLowerCase());
    if (words.length === 1) for (const leaf of pair) joined.get(leaf)!.push(words[0]);
  }
  return joined;
}

async function clausesOf(
  query: Query,
  { lexicon, synonyms }: Evaluator,
  grammar: Set<Leaf>,
  isLoose: boolean,
): Promise<Map<Leaf, Clause>> {
  const { scored, plain, condition } = query;
  const isLong = plain.length > MAX_LOOK_UP_WORDS;
  const joined = joinedWords(query, grammar);
  const lastWord = scored.findLast(({ type }) => type !== 'phrase');
  const leaves = new Set([...scored, ...(condition ? leavesOf(condition) : [])]);
  const entries = [...leaves].map(async (leaf): Promise<[Leaf, Clause]> => {
    const { terms, marker = '' } = leaf.type === 'phrase' ? { terms: leaf.terms } : leaf.word;
    const text = terms.join('');
    const isFunctionWord = !!lexicon.language.questions?.grammar.has(text);
    const isGrammar = grammar.has(leaf);
    const isLast = leaf === lastWord;
    const variants = await expand(lexicon, leaf, {
      synonyms: synonyms?.get(leaf),
      joined: joined.get(leaf) ?? [],
      // People abbreviate any word, but not to one letter or to a function word such as `in`.
      isFinished: !isLast && (isFunctionWord || text.length === 1),
      isLast,
      isLoose: isLoose && joined.has(leaf) && !isGrammar,
    });
    const isMinor = isGrammar || (isLong && isFunctionWord);
    const weight = !scored.includes(leaf) ? 0 : isMinor ? BM25.grammarWeight : 1;
    const words = terms.length + +(marker !== '' && marker !== JOINED);
    return [leaf, { variants, field: leaf.field, words, weight, isGrammar, pages: [], idf: 0 }];
  });
  return new Map(await Promise.all(entries));
}

/** By page: how many of the clauses it matches, and the sum of their idf. */
function coverageOf(clauses: Clause[], size: number): { counts: Uint8Array; idfs: Float64Array } {
  const [counts, idfs] = [new Uint8Array(size), new Float64Array(size)];
  for (const { pages, idf } of clauses) {
    for (const page of pages) {
      counts[page]++;
      idfs[page] += idf;
    }
  }
  return { counts, idfs };
}

/** The best of some pages, and of those only the ones whose merit is near the greatest. */
function closestOf(pages: Uint32Array, scores: Float64Array, merits: Float64Array, share: number) {
  const most = pages.reduce((max, page) => Math.max(max, merits[page]), 0);
  const close = pages.filter((page) => merits[page] >= most * share);
  return new Set(close.sort((a, b) => scores[b] - scores[a] || a - b).subarray(0, CLOSEST.maxHits));
}

/** Finds and scores the pages for a parsed query. If none has every word, a looser try follows. */
export async function evaluate(
  query: Query,
  evaluator: Evaluator,
  isLoose = false,
): Promise<Evaluation> {
  const { lexicon, columns } = evaluator;
  const { corpus, scheduler } = lexicon;
  const { plain, scored, condition } = query;
  const grammar = grammarOf(query, lexicon);
  const byLeaf = await clausesOf(query, evaluator, grammar, isLoose);
  const isQuestion = plain.length > MAX_LOOK_UP_WORDS;
  const scores = await score(corpus, [...byLeaf.values()], isQuestion, scheduler);

  const required = plain
    .filter((leaf) => !grammar.has(leaf))
    .map((leaf): [WordLeaf, Clause] => [leaf, byLeaf.get(leaf)!]);
  const { counts, idfs } = coverageOf(
    required.map(([, clause]) => clause),
    corpus.size,
  );
  const isComplete = required.length === 0 || counts.includes(required.length);
  if (!isComplete && !isLoose) return evaluate(query, evaluator, true);

  const testOf = (leaf: Leaf) => {
    const pages = new Set(byLeaf.get(leaf)!.pages);
    return (page: number) => pages.has(page);
  };
  const isAllowed = condition ? await compileCondition(condition, testOf, columns) : () => true;
  const clauses = scored.map((leaf) => byLeaf.get(leaf)!);
  const totalIdf = required.reduce((sum, [, { pages, idf }]) => sum + (pages.length && idf), 0);
  const partial = pagesWhere(
    required.length > 1 ? corpus.size : 0,
    (page) => counts[page] > 0 && counts[page] < required.length && isAllowed(page),
  );
  const [merits, share] = isQuestion ? [scores, CLOSEST.minScore] : [idfs, CLOSEST.minCoverage];
  const closest = isComplete ? undefined : closestOf(partial, scores, merits, share);
  return {
    pages: closest
      ? [...closest]
      : pagesWhere(corpus.size, (page) => counts[page] === required.length && isAllowed(page)),
    related: partial.filter(
      (page) => !closest?.has(page) && idfs[page] >= totalIdf * CLOSEST.minRelatedCoverage,
    ),
    scores,
    clauses,
    required,
    relaxed: isLoose,
  };
}
