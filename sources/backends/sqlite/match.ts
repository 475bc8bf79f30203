/** Runs the query language on FTS5. Its syntax never sees a visitor's text outside a string. */
import { compileCondition } from '../../../core/query/condition.js';
import { parseQuery } from '../../../core/query/parse.js';
import type { Leaf } from '../../../core/query/query.js';
import { fold } from '../../../core/text/fold.js';

export interface Matches {
  test: (row: number) => boolean;
  /** An FTS5 query for any of the wanted words, to rank and mark by. Empty if there are none. */
  wanted: string;
  relaxed: boolean;
}

const ALIASES: Record<string, string> = { content: 'body', tag: 'tags', category: 'categories' };
/** The index holds stems, so a word that is typed into its ending begins none of them. */
const UNFINISHED_ENDING =
  /(?<=[a-z]{3})(a(t(io?)?|bl?|nc?)?|i(n|t|v|z|o|bl?)?|m(en?)?|e(nc?)?|ou?)$/i;
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]\p{M}*`;
const GAP_IN_A_RUN = new RegExp(`(?<=${UNSPACED}) (?=${UNSPACED})`, 'gu');

const quoted = (text: string): string => `"${text.replace(/["\0]/g, ' ').normalize()}"`;

/** @param rowsOf The rows that an FTS5 query matches. */
export async function match(
  query: string,
  columns: string[],
  rowsOf: (expression: string) => Set<number>,
): Promise<Matches> {
  const columnOf = (name: string) =>
    columns.indexOf(Object.hasOwn(ALIASES, name) ? ALIASES[name] : name);
  const { plain, condition, scored } = parseQuery(query, columnOf);
  // The parser folds more letters than FTS5 does, so a phrase gets its spelling back.
  const typed = [...(query.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []), ...query.normalize()];
  const spellings = new Map(typed.map((word) => [fold(word), word]));

  function wordsOf(leaf: Leaf): string {
    if (leaf.type === 'phrase') {
      const words = leaf.terms.map((term) => spellings.get(term) ?? term);
      return quoted(words.join(' ').replace(GAP_IN_A_RUN, ''));
    }
    const text = leaf.word.spelling;
    const word = quoted(text);
    // Naming the word itself as well ranks it above the words that it begins.
    if (rowsOf(`${word}*`).size) return `${word} OR ${word}*`;
    return quoted(text.replace(UNFINISHED_ENDING, ''));
  }
  const expressionOf = (leaf: Leaf) =>
    `${leaf.field < 0 ? '' : `${quoted(columns[leaf.field])} : `}(${wordsOf(leaf)})`;

  function matching(leaf: Leaf): Matches['test'] {
    const rows = rowsOf(expressionOf(leaf));
    return (row) => rows.has(row);
  }

  // FTS5 has no NOT that stands alone, so it is asked about one leaf at a time. It has no dates.
  const holds =
    condition && (await compileCondition(condition, matching, () => Promise.resolve(undefined)));
  const words = plain.map(matching);
  const relaxed = plain.length > 1 && !rowsOf(plain.map(expressionOf).join(' AND ')).size;
  const hasWords = (row: number) => words[relaxed ? 'some' : 'every']((test) => test(row));
  const isOnlyPunctuation = query && !condition && plain.length === 0;
  return {
    test: (row) => !isOnlyPunctuation && hasWords(row) && (holds?.(row) ?? true),
    wanted: scored.map(expressionOf).join(' OR '),
    relaxed,
  };
}
