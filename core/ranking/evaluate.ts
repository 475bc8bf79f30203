import type { Columns } from '../facets/column.js';
import { inRange, type PageTest } from '../facets/filter.js';
import { pagesWhere } from '../modes/finder.js';
import type { Corpus } from '../postings/types.js';
import type { Leaf, Node, Query } from '../query/parse.js';
import { synonymsByLeaf, type Synonyms } from '../query/synonyms.js';
import type { Expander } from './expand.js';
import { Scorer, occurrenceWeights, type Clause } from './score.js';
import { BM25, ENGLISH_GRAMMAR } from './tuning.js';

/** Which of the plain words a page needs. */
export interface Demand {
  /** Any one will do. */
  isQuestion: boolean;
  /** If no page has them all, the fewest that make a page close enough. */
  fewest: number;
  /** Whether a stricter reading has failed already. */
  isRetry: boolean;
}

export interface Evaluation {
  pages: Uint32Array;
  scores: Float64Array;
  /** One for each wanted leaf. */
  clauses: Clause[];
  /** Whether no page has every plain word. */
  relaxed: boolean;
}

type Clauses = Map<Leaf, Clause>;

function leavesOf(node: Node): Leaf[] {
  if ('nodes' in node) return node.nodes.flatMap(leavesOf);
  if ('node' in node) return leavesOf(node.node);
  return 'day' in node ? [] : [node];
}

/** Makes the function that finds and scores the pages of a corpus for a parsed query. */
export function evaluator(
  corpus: Corpus,
  columns: Columns,
  expander: Expander,
  synonyms: Synonyms,
): (query: Query, demand: Demand) => Promise<Evaluation> {
  const { size } = corpus;
  const lookUpWeights = occurrenceWeights(corpus, BM25.lookUpDiscount);
  const questionWeights = occurrenceWeights(corpus, BM25.discount);

  async function clausesOf(query: Query, { isQuestion, isRetry }: Demand): Promise<Clauses> {
    const { wanted, plain, required } = query;
    const alternatives = synonymsByLeaf(wanted, synonyms);
    const leaves = [...new Set([...wanted, ...required.flatMap(leavesOf)])];
    const entries = leaves.map(async (leaf): Promise<[Leaf, Clause]> => {
      const { terms } = leaf.type === 'phrase' ? leaf : leaf.word;
      const text = terms.join('');
      const variants = await expander.expand(leaf, {
        synonyms: alternatives.get(leaf),
        // Only the last word can still be being typed, but a short query is often abbreviated.
        isFinished: leaf !== wanted.at(-1) && (isQuestion || text.length === 1),
        isDoubted: isRetry && plain.some((word) => word === leaf),
      });
      const isGrammar = isQuestion && ENGLISH_GRAMMAR.test(text);
      const weight = wanted.includes(leaf) ? (isGrammar ? BM25.grammarWeight : 1) : 0;
      const { field } = leaf;
      return [leaf, { variants, field, words: terms.length, weight, pages: [], rarity: 0 }];
    });
    return new Map(await Promise.all(entries));
  }

  /** By page, how many of these leaves it matches. */
  function tally(leaves: Leaf[], clauses: Clauses): Uint8Array {
    const counts = new Uint8Array(size);
    for (const leaf of leaves) for (const page of clauses.get(leaf)!.pages) counts[page]++;
    return counts;
  }

  async function testOf(node: Node, clauses: Clauses): Promise<PageTest> {
    if ('nodes' in node) {
      const tests = await Promise.all(node.nodes.map((child) => testOf(child, clauses)));
      if (tests.length === 0) return () => true;
      return (page) => tests[node.type === 'and' ? 'every' : 'some']((test) => test(page));
    }
    if ('node' in node) {
      const test = await testOf(node.node, clauses);
      return (page) => !test(page);
    }
    if ('day' in node) {
      const [min, max] = node.type === 'after' ? [node.day, Infinity] : [-Infinity, node.day];
      return inRange(await columns('date'), min, max);
    }
    const counts = tally([node], clauses);
    return (page) => counts[page] > 0;
  }

  return async (query, demand) => {
    const { plain, required, wanted } = query;
    const { isQuestion, fewest } = demand;
    const clauses = await clausesOf(query, demand);
    const scorer = new Scorer(corpus, isQuestion ? questionWeights : lookUpWeights);
    for (const clause of clauses.values()) scorer.add(clause);

    const counts = tally(plain, clauses);
    const isAllowed = await testOf({ type: 'and', nodes: required }, clauses);
    const relaxed = !isQuestion && !counts.includes(plain.length);
    let needed = isQuestion || relaxed ? fewest : plain.length;
    for (let page = 0; relaxed && page < size; page++) {
      if (counts[page] > needed && isAllowed(page)) needed = counts[page];
    }
    const pages = pagesWhere(size, (page) => counts[page] >= needed && isAllowed(page));
    scorer.finish(pages);
    const { scores } = scorer;
    return { pages, scores, relaxed, clauses: wanted.map((leaf) => clauses.get(leaf)!) };
  };
}
