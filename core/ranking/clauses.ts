/** Turns the leaves of a query into clauses: what each may match, and what it counts for. */
import { leavesOf } from '../query/condition.js';
import type { Leaf, Query, WordLeaf } from '../query/query.js';
import type { Word } from '../query/words.js';
import { JOINED } from '../text/tokenize.js';
import { expand } from './expand.js';
import type { Lexicon } from './lexicon.js';
import type { Clause } from './score.js';
import { BM25, MAX_LOOK_UP_WORDS } from './tuning.js';

/** One hiragana by itself is a Japanese particle or ending. */
const PARTICLE = /^\p{sc=Hira}$/u;

/** The words that a question has only for its grammar. Any other query has none. */
function grammarOf({ plain }: Query, { language: { questions } }: Lexicon): Set<Leaf> {
  const isQuestion = questions?.opening.test(plain.map(({ word }) => word.text).join(' '));
  const grammar = isQuestion ? plain.filter(({ word }) => questions!.grammar.has(word.text)) : [];
  return new Set(grammar.length < plain.length ? grammar : []);
}

/** The neighbours among the plain words that could be written as one. */
function pairsOf({ plain, scored }: Query, grammar: Set<Leaf>): [Word, Word][] {
  const isWord = (leaf: WordLeaf) =>
    !grammar.has(leaf) && !leaf.word.marker && !leaf.word.isUnspaced;
  return plain.slice(1).flatMap((second, at): [Word, Word][] => {
    const first = plain[at];
    const areNeighbours = scored.indexOf(second) === scored.indexOf(first) + 1;
    // `a way` is not `away`, nor `1 2` `12`.
    const canJoin = isWord(first) && isWord(second) && /^\D{2}/.test(first.word.spelling);
    return areNeighbours && canJoin ? [[first.word, second.word]] : [];
  });
}

export const isLong = ({ plain }: Query): boolean => plain.length > MAX_LOOK_UP_WORDS;

/** A clause for each leaf. If `isLoose`, the plain words may stand for more; no operand does. */
export async function clausesOf(
  query: Query,
  lexicon: Lexicon,
  synonyms: Map<Leaf, Word[][]> | undefined,
  isLoose: boolean,
): Promise<Map<Leaf, Clause>> {
  const { scored, plain, condition } = query;
  const grammar = grammarOf(query, lexicon);
  const pairs = pairsOf(query, grammar);
  const lastWord = scored.findLast(({ type }) => type !== 'phrase');
  const leaves = new Set([...scored, ...(condition ? leavesOf(condition) : [])]);
  const entries = [...leaves].map(async (leaf): Promise<[Leaf, Clause]> => {
    const word = leaf.type === 'phrase' ? undefined : leaf.word;
    const { terms } = leaf.type === 'phrase' ? leaf : leaf.word;
    const text = terms.join('');
    const isFunctionWord = !!lexicon.language.questions?.grammar.has(text);
    const isGrammar = grammar.has(leaf);
    const isPlain = plain.some((each) => each === leaf);
    const isLast = leaf === lastWord;
    const variants = await expand(lexicon, leaf, {
      synonyms: synonyms?.get(leaf),
      pairs: pairs.filter((pair) => word && pair.includes(word)),
      isGrammar,
      // People abbreviate any word, but not to one letter or to a function word such as `in`.
      isFinished: !isLast && (isFunctionWord || text.length === 1),
      isLast,
      isLoose: isLoose && isPlain,
    });
    const isParticle = plain.length > 1 && PARTICLE.test(word?.spelling ?? '');
    const isMinor = isGrammar || isParticle || (isLong(query) && isFunctionWord);
    const weight = !scored.includes(leaf) ? 0 : isMinor ? BM25.grammarWeight : 1;
    const words = terms.length + (word?.marker && word.marker !== JOINED ? 1 : 0);
    return [leaf, { variants, field: leaf.field, words, weight, isGrammar, pages: [], idf: 0 }];
  });
  return new Map(await Promise.all(entries));
}
