import type { Columns } from '../facets/column.js';
import { inRange, type PageTest } from '../facets/filter.js';
import { rankedHit } from '../hits/ranked-hit.js';
import type { Corpus } from '../postings/types.js';
import { MAX_WORDS, parseQuery, type Leaf, type Node, type Query } from '../query/parse.js';
import { synonymsByLeaf, type Synonyms } from '../query/synonyms.js';
import { Expander } from '../ranking/expand.js';
import { findOccurrences } from '../ranking/occurrences.js';
import { proximityBonus } from '../ranking/proximity.js';
import { loosen } from '../ranking/relax.js';
import { Scorer, occurrenceWeights, type Clause } from '../ranking/score.js';
import { MAX_REQUIRED_WORDS, RERANKED } from '../ranking/tuning.js';
import type { Stem } from '../text/stemmers.js';
import { pagesWhere, type Finder, type Matches } from './finder.js';

function leavesOf(node: Node): Leaf[] {
  if ('nodes' in node) return node.nodes.flatMap(leavesOf);
  if ('node' in node) return leavesOf(node.node);
  return 'day' in node ? [] : [node];
}

/** The `ranked` mode: the query language, over any corpus. */
export function rankedFinder(
  corpus: Corpus,
  columns: Columns,
  stem: Stem,
  synonyms: Synonyms,
): Finder {
  const { size, fields } = corpus;
  const expander = new Expander(corpus, stem);
  const weights = occurrenceWeights(corpus);
  const findField = (name: string) =>
    fields.findIndex(({ names, search }) => search && names.includes(name));

  async function clausesOf(query: Query, isQuestion: boolean): Promise<Map<Leaf, Clause>> {
    const { wanted } = query;
    const leaves = [...new Set([...wanted, ...query.required.flatMap(leavesOf)])];
    const alternatives = synonymsByLeaf(wanted, synonyms);
    const entries = leaves.map(async (leaf): Promise<[Leaf, Clause]> => {
      const { terms } = leaf.type === 'phrase' ? leaf : leaf.word;
      // Only the last word can still be being typed, but short queries are often abbreviated.
      const isFinished = leaf !== wanted.at(-1) && (isQuestion || terms.join('').length === 1);
      const variants = await expander.expand(leaf, alternatives.get(leaf), isFinished);
      return [leaf, { variants, field: leaf.field, words: terms.length, pages: [], rarity: 0 }];
    });
    return new Map(await Promise.all(entries));
  }

  /** By page, how many of these leaves it matches. */
  function tally(leaves: Leaf[], clauses: Map<Leaf, Clause>): Uint8Array {
    const counts = new Uint8Array(size);
    for (const leaf of leaves) for (const page of clauses.get(leaf)!.pages) counts[page]++;
    return counts;
  }

  async function testOf(node: Node, clauses: Map<Leaf, Clause>): Promise<PageTest> {
    if ('nodes' in node) {
      const tests = await Promise.all(node.nodes.map((child) => testOf(child, clauses)));
      return (page) => tests[node.type === 'and' ? 'every' : 'some']((test) => test(page));
    }
    if ('node' in node) {
      const test = await testOf(node.node, clauses);
      return (page) => !test(page);
    }
    if ('day' in node) {
      const dates = await columns('date');
      return node.type === 'after'
        ? inRange(dates, node.day, Infinity)
        : inRange(dates, -Infinity, node.day);
    }
    const counts = tally([node], clauses);
    return (page) => counts[page] > 0;
  }

  /** @param fewest How many of the plain words make a page close enough, where none has all. */
  async function evaluate(query: Query, isQuestion: boolean, fewest = 1) {
    const { plain, required, wanted } = query;
    const clauses = await clausesOf(query, isQuestion);
    const scorer = new Scorer(corpus, weights);
    for (const [leaf, clause] of clauses) scorer.add(clause, wanted.includes(leaf));

    const counts = tally(plain, clauses);
    const isAllowed = await testOf({ type: 'and', nodes: required }, clauses);
    const relaxed = !isQuestion && !counts.includes(plain.length) && size > 0;
    let needed = isQuestion ? 1 : relaxed ? fewest : plain.length;
    for (let page = 0; relaxed && page < size; page++) {
      if (counts[page] > needed && isAllowed(page)) needed = counts[page];
    }
    const pages = pagesWhere(size, (page) => counts[page] >= needed && isAllowed(page));
    scorer.finish(pages);
    return { pages, relaxed, scores: scorer.scores, clauses: wanted.map((at) => clauses.get(at)!) };
  }

  function matchesOf({ clauses, ...found }: Awaited<ReturnType<typeof evaluate>>): Matches {
    const addProximity = (pages: number[]) =>
      findOccurrences(corpus, clauses, pages).forEach((occurrences, i) => {
        found.scores[pages[i]] += proximityBonus(occurrences, clauses, fields);
      });
    return {
      ...found,
      refine: clauses.length > 1 ? { count: RERANKED, apply: addProximity } : undefined,
      hitsOf: (pages) =>
        Promise.all(
          findOccurrences(corpus, clauses, pages).map(async (occurrences, i) =>
            rankedHit(await corpus.open(pages[i]), occurrences, clauses, fields),
          ),
        ),
    };
  }

  return async (text) => {
    const query = parseQuery(text, findField);
    const isQuestion = query.plain.length > MAX_REQUIRED_WORDS;
    let found = await evaluate(query, isQuestion);

    const loose =
      found.relaxed &&
      loosen(query, (leaf) => {
        return found.clauses[query.wanted.indexOf(leaf)].pages.length === 0;
      });
    if (loose) {
      const retried = await evaluate(loose.query, false, loose.fewest);
      if (retried.pages.length > 0) found = { ...retried, relaxed: true };
    }

    // Punctuation alone is not a blank query.
    if (text.trim() && query.plain.length + query.required.length === 0) {
      found.pages = new Uint32Array();
    }
    return {
      ...matchesOf(found),
      relaxed: found.relaxed && found.pages.length > 0,
      warning: query.isCut ? `Only the first ${MAX_WORDS} words were searched for.` : undefined,
    };
  };
}
