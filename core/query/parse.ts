import { lex, type Lexeme } from './lex.js';
import {
  MAX_WORDS,
  type FieldFinder,
  type Leaf,
  type Node,
  type Query,
  type WordLeaf,
} from './query.js';
import { symbolsOf, wordsOf } from './words.js';

interface Scope {
  field: number;
  isExcluded: boolean;
}

const joined = (type: 'and' | 'or', nodes: Node[]): Node[] =>
  nodes.length > 1 ? [{ type, nodes }] : nodes;

const symbolsIn = (text: string, { field }: Scope): Leaf[] =>
  symbolsOf(text).map((term) => ({ type: 'phrase', field, terms: [term] }));

/**
 *     sequence = { either [AND] }
 *     either   = operand { OR operand }
 *     operand  = (- | NOT | field:) operand | "(" sequence ")" | phrase | date | text
 *
 * Each rule gives the nodes that must all hold: none where it held only punctuation.
 */
export function parse(lexemes: Lexeme[]): Query {
  const scored: Leaf[] = [];
  const joinedByAnd = new Set<Node>();
  const looseSymbols = new Set<Node>();
  let next = 0;
  let leafCount = 0;

  const hasOperandAt = (at: number) => at < lexemes.length && lexemes[at].type !== ')';
  const skipInfix = (type: 'AND' | 'OR') =>
    lexemes[next]?.type === type && hasOperandAt(next + 1) && ++next > 0;

  function keep(leaves: Leaf[], { isExcluded }: Scope): Leaf[] {
    const kept = leaves.slice(0, Math.max(0, MAX_WORDS - leafCount));
    leafCount += leaves.length;
    if (!isExcluded) scored.push(...kept);
    return kept;
  }

  function phrase(text: string, scope: Scope): Leaf[] {
    const terms = wordsOf(text).flatMap((word) => word.terms);
    return keep(
      terms.length > 0 ? [{ type: 'phrase', field: scope.field, terms }] : symbolsIn(text, scope),
      scope,
    );
  }

  function words(text: string, scope: Scope): Leaf[] {
    const isPrefix = text.endsWith('*');
    if (scope.isExcluded && !isPrefix) return phrase(text, scope);
    const leaves = wordsOf(text).map((word, i, all): Leaf => {
      const type = isPrefix && i === all.length - 1 ? 'prefix' : 'word';
      return { type, field: scope.field, word };
    });
    const kept = keep(leaves, scope);
    const symbols = keep(symbolsIn(text, scope), scope);
    for (const symbol of symbols) looseSymbols.add(symbol);
    return [...kept, ...symbols];
  }

  function operand(scope: Scope): Node[] {
    if (!hasOperandAt(next)) return [];
    const lexeme = lexemes[next++];
    switch (lexeme.type) {
      case '(': {
        const nodes = sequence(scope);
        next++;
        return nodes;
      }
      case 'field':
        return operand({ ...scope, field: lexeme.field });
      case 'after':
      case 'before':
        return [lexeme];
      case 'phrase':
        return phrase(lexeme.text, scope);
      case 'text':
        return words(lexeme.text, scope);
    }
    if (lexeme.type === '-' || (lexeme.type === 'NOT' && hasOperandAt(next))) {
      const nodes = joined('and', operand({ ...scope, isExcluded: !scope.isExcluded }));
      return nodes.map((node) => ({ type: 'not', node }));
    }
    // An operator with nothing to join is a word.
    return words(lexeme.type, scope);
  }

  function either(scope: Scope): Node[] {
    const choices = [operand(scope)];
    while (skipInfix('OR')) choices.push(operand(scope));
    if (choices.length === 1) return choices[0];
    const nodes = choices.flatMap((choice) => joined('and', choice));
    return joined('or', nodes);
  }

  function sequence(scope: Scope): Node[] {
    const nodes: Node[] = [];
    for (let isAfterAnd = false; hasOperandAt(next);) {
      const item = either(scope);
      const isBeforeAnd = skipInfix('AND');
      if (isAfterAnd || isBeforeAnd) for (const node of item) joinedByAnd.add(node);
      isAfterAnd = isBeforeAnd;
      nodes.push(...item);
    }
    return nodes;
  }

  const nodes = sequence({ field: -1, isExcluded: false });
  const isPlain = (node: Node): node is WordLeaf =>
    node.type === 'word' && node.field < 0 && !joinedByAnd.has(node);
  // Beside words, a symbol only ranks: `salt & pepper` should find "salt and pepper".
  const isOptional = (node: Node) => looseSymbols.has(node) && scored.length > looseSymbols.size;
  const required = nodes.filter((node) => !isPlain(node) && !isOptional(node));
  return {
    plain: nodes.filter(isPlain),
    scored,
    condition: required.length > 0 ? { type: 'and', nodes: required } : undefined,
    isTruncated: leafCount > MAX_WORDS,
  };
}

export const parseQuery = (query: string, findField: FieldFinder): Query =>
  parse(lex(query, findField));
