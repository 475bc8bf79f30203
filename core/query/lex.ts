import { dayNumber } from '../text/day.js';
import type { FieldFinder } from './query.js';

export type Lexeme =
  | { type: '(' | ')' | '-' | 'AND' | 'OR' | 'NOT' }
  | { type: 'field'; field: number }
  | { type: 'after' | 'before'; day: number }
  | { type: 'text' | 'phrase'; text: string };

const MAX_DEPTH = 16;

/** Brackets inside a run of text belong to it, as in `print()`; spare closing ones end it. */
function textLength(run: string): number {
  for (let at = 0, depth = 0; at < run.length; at++) {
    if (run[at] === '(') depth++;
    else if (run[at] === ')' && depth-- === 0) return at;
  }
  return run.length;
}

function withoutStrayBrackets(lexemes: Lexeme[]): Lexeme[] {
  const open: Lexeme[] = [];
  const paired = new Set<Lexeme>();
  for (const lexeme of lexemes) {
    if (lexeme.type === '(') open.push(lexeme);
    const opener = lexeme.type === ')' && open.pop();
    if (opener && open.length < MAX_DEPTH) paired.add(opener).add(lexeme);
  }
  return lexemes.filter((lexeme) => !'()'.includes(lexeme.type) || paired.has(lexeme));
}

/** Whatever is not a well-formed operator comes out as text, so there are no syntax errors. */
export function lex(query: string, findField: FieldFinder): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let rest = query;
  const take = (length: number, lexeme: Lexeme) => {
    lexemes.push(lexeme);
    rest = rest.slice(length).trimStart();
  };

  for (rest = rest.trimStart(); rest;) {
    // Phones type curly quotes.
    const phrase = /^["“”„]([^"“”]*)["“”]/.exec(rest);
    const run = /^\S+/.exec(rest)![0];
    const text = run.slice(0, textLength(run));
    const name = /^([^:]+):(?!:|$)/.exec(text)?.[1].toLowerCase() ?? '';
    const day = dayNumber(text.slice(name.length + 1));
    const operator = /^(AND|OR|NOT)(?=$|\()/.exec(text)?.[0] as 'AND' | 'OR' | 'NOT' | undefined;
    const isOperand = lexemes.at(-1)?.type === 'field' || lexemes.at(-1)?.type === '-';

    if (phrase) take(phrase[0].length, { type: 'phrase', text: phrase[1] });
    else if (rest[0] === '(' || rest[0] === ')') take(1, { type: rest[0] });
    else if (/^-[^-!#%&*+/:<=>?\\\]^|}~]/.test(text) && !isOperand) take(1, { type: '-' });
    else if ((name === 'after' || name === 'before') && !isNaN(day)) {
      take(text.length, { type: name, day });
    } else if (name && findField(name) >= 0) {
      take(text.indexOf(':') + 1, { type: 'field', field: findField(name) });
    } else if (operator && !isOperand) take(operator.length, { type: operator });
    else take(text.length, { type: 'text', text });
  }
  return withoutStrayBrackets(lexemes);
}
