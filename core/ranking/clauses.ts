/** Turns the leaves of a query into clauses: what each may match, and what it counts for. */
import { leavesOf } from '../query/condition.js';
import type { Leaf, Query } from '../query/query.js';
import { wordsOf, type Word } from '../query/words.js';
import { JOINED } from '../text/tokenize.js';
import { expand } from './expand.js';
import type { Lexicon } from './lexicon.js';
import type { Clause } from './score.js';
import { BM25, MAX_LOOK_UP_WORDS } from './tuning.js';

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
  const joined = joinedWords(query, grammar);
  const lastWord = scored.findLast(({ type }) => type !== 'phrase');
  const leaves = new Set([...scored, ...(condition ? leavesOf(condition) : [])]);
  const entries = [...leaves].map(async (leaf): Promise<[Leaf, Clause]> => {
    const { terms, marker = '' } = leaf.type === 'phrase' ? { terms: leaf.terms } : leaf.word;
    const text = terms.join('');
    const isFunctionWord = !!lexicon.language.questions?.grammar.has(text);
    const isGrammar = grammar.has(leaf);
    const isPlain = plain.some((each) => each === leaf);
    const isLast = leaf === lastWord;
    const variants = await expand(lexicon, leaf, {
      synonyms: synonyms?.get(leaf),
      joined: joined.get(leaf) ?? [],
      // People abbreviate any word, but not to one letter or to a function word such as `in`.
      isFinished: !isLast && (isFunctionWord || text.length === 1),
      isLast,
      isLoose: isLoose && isPlain && !isGrammar,
    });
    const isMinor = isGrammar || (isLong(query) && isFunctionWord);
    const weight = !scored.includes(leaf) ? 0 : isMinor ? BM25.grammarWeight : 1;
    const words = terms.length + +(marker !== '' && marker !== JOINED);
    return [leaf, { variants, field: leaf.field, words, weight, isGrammar, pages: [], idf: 0 }];
  });
  return new Map(await Promise.all(entries));
}
