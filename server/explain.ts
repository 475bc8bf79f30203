/** The API's account of how a query was read. The engine does not search by it. */

import { DAY_MS, lex } from '../core/query/lex.js';
import { parseQuery, type Node, type Query } from '../core/query/parse.js';

const FIELDS = ['title', 'content', 'tags', 'categories', 'summary'];

export interface ParsedQuery {
  terms: string[];
  phrases: string[];
  field_searches: { field: string; term: string }[];
  after: string | null;
  before: string | null;
  operators: string[];
}

const findField = (name: string): number => FIELDS.indexOf(name);

export const parse = (query: string): Query => parseQuery(query, findField);

/** The query's pieces, as they were typed. */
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
      parsed[lexeme.type] = new Date(lexeme.day * DAY_MS).toISOString().slice(0, 10);
    } else if ('text' in lexeme && previous?.type === 'field') {
      parsed.field_searches.push({ field: FIELDS[previous.field], term: lexeme.text });
    } else if ('text' in lexeme) {
      parsed[lexeme.type === 'phrase' ? 'phrases' : 'terms'].push(lexeme.text);
    } else if (['AND', 'OR', 'NOT', '-'].includes(lexeme.type)) {
      parsed.operators.push(lexeme.type === '-' ? 'NOT' : lexeme.type);
    }
  });
  return parsed;
}

function spell(node: Node): string {
  if ('day' in node) return '';
  if ('node' in node) return spell(node.node).replace(/^(?=.)/, 'NOT ');
  if ('nodes' in node) {
    const operands = node.nodes.map(spell).filter(Boolean);
    return operands.length > 1
      ? `(${operands.join(` ${node.type.toUpperCase()} `)})`
      : (operands[0] ?? '');
  }
  const scope = node.field < 0 ? '' : `${FIELDS[node.field]}:`;
  if (node.type === 'phrase') return `${scope}"${node.terms.join(' ')}"`;
  const { terms } = node.word;
  return `${scope}${terms.length > 1 ? `"${terms.join(' ')}"` : terms[0]}*`;
}

/** The query's words in the style of SQLite's FTS5, such as `hugo* AND title:tutorial*`. */
export const ftsQuery = ({ plain, required }: Query): string =>
  [...plain, ...required].map(spell).filter(Boolean).join(' AND ');
