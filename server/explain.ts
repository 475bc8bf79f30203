/** Describes a query for the API's `parsed_query` and `fts_query`. Searching does not use this. */

import { lex, type Lexeme } from '../core/query/lex.js';
import { parseQuery } from '../core/query/parse.js';
import type { Leaf } from '../core/query/query.js';
import { dayText } from '../core/text/day.js';

const FIELDS = ['title', 'content', 'tags', 'categories', 'summary'];
const OPERATORS = ['AND', 'OR', 'NOT', '-'];

interface ParsedQuery {
  terms: string[];
  phrases: string[];
  field_searches: { field: string; term: string }[];
  after: string | null;
  before: string | null;
  operators: string[];
}

const findField = (name: string): number => FIELDS.indexOf(name);

/** The words and phrases of a query that are highlighted. */
export const scoredLeaves = (query: string): Leaf[] => parseQuery(query, findField).scored;

/** The parts of a query, as they were typed. */
export function parsedQuery(query: string): ParsedQuery {
  const parsed: ParsedQuery = {
    terms: [],
    phrases: [],
    field_searches: [],
    after: null,
    before: null,
    operators: [],
  };
  lex(query, findField).forEach((lexeme, at, lexemes) => {
    const previous = lexemes[at - 1];
    if ('day' in lexeme) {
      parsed[lexeme.type] = dayText(lexeme.day);
    } else if ('text' in lexeme && previous?.type === 'field') {
      parsed.field_searches.push({ field: FIELDS[previous.field], term: lexeme.text });
    } else if ('text' in lexeme) {
      parsed[lexeme.type === 'phrase' ? 'phrases' : 'terms'].push(lexeme.text);
    } else if (OPERATORS.includes(lexeme.type)) {
      parsed.operators.push(lexeme.type === '-' ? 'NOT' : lexeme.type);
    }
  });
  return parsed;
}

function toFts(lexeme: Lexeme): string {
  if (lexeme.type === 'field') return `${FIELDS[lexeme.field]}:`;
  if (!('text' in lexeme)) return lexeme.type === '-' ? 'NOT' : lexeme.type;
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  if (lexeme.type === 'phrase') return quoted(lexeme.text);
  const word = lexeme.text.replace(/\*$/, '');
  return `${/^[\p{L}\p{N}]+$/u.test(word) ? word : quoted(word)}*`;
}

/** The text between two lexemes. Adjacent operands are joined with AND. */
function separator(before: Lexeme | undefined, after: Lexeme): string {
  if (!before || before.type === '(' || before.type === 'field' || after.type === ')') return '';
  const endsOperand = 'text' in before || before.type === ')';
  return endsOperand && !OPERATORS.includes(after.type) ? ' AND ' : ' ';
}

/** The query's words in the style of SQLite's FTS5, such as `hugo* AND title:tutorial*`. */
export const ftsQuery = (query: string): string =>
  lex(query, findField)
    .filter((lexeme) => !('day' in lexeme))
    .map((lexeme, at, lexemes) => separator(lexemes[at - 1], lexeme) + toFts(lexeme))
    .join('');
