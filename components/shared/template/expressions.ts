import { valueKey } from '../../../core/facets/values.js';
import { applyFormat, numberOf, textOf, unquoted } from './value-formats.js';
import { isMissing, type Scope } from './scope.js';

/** Splits at a separator, except inside quotes. */
function splitAt(separator: RegExp, text: string): string[] {
  const masked = text.replace(/(?<![\p{L}\d])("[^"]*"|'[^']*')/gu, ({ length }) =>
    '_'.repeat(length),
  );
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: found } of masked.matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)];
}

/** The value of `name | format | format`. */
export function evaluate(expression: string, scope: Scope, lang: string): unknown {
  const [name, ...steps] = splitAt(/\|/g, expression);
  const value = scope(unquoted(name.trim()));
  return steps.reduce((result, step) => applyFormat(result, step, lang), value);
}

/** Compares two numbers as numbers, and all else as text ignoring case, which suits ISO days. */
function compare(a: unknown, b: unknown): number {
  const difference = numberOf(a) - numberOf(b);
  if (!isNaN(difference)) return difference;
  const [left, right] = [a, b].map((value) => valueKey(textOf(value)));
  return left === right ? 0 : left < right ? -1 : 1;
}

function testComparison(condition: string, scope: Scope): boolean {
  const [, negation, rest] = /^\s*(!|not\s)?\s*(.*?)\s*$/s.exec(condition)!;
  const comparison = /^(.+?)\s*(!==?|[<>]=?|={1,3})\s*(.+)$/s.exec(rest);
  if (!comparison) {
    const value = scope(unquoted(rest));
    return (isMissing(value) || compare(value, false) === 0) === Boolean(negation);
  }

  const [, name, operator, operand] = comparison;
  const values = [scope(unquoted(name))].flat().filter((value) => !isMissing(value));
  const isOrdering = /[<>]/.test(operator);
  // A bare word is text. After `<` or `>` it may also name a field, as in `price < listPrice`.
  const other = (isOrdering ? scope(operand) : undefined) ?? unquoted(operand);
  const matches = values.some((value) => {
    if (isOrdering && isNaN(numberOf(value)) !== isNaN(numberOf(other))) return false;
    const order = compare(value, other);
    return operator.includes(order === 0 ? '=' : order < 0 ? '<' : '>');
  });
  return (matches !== operator.startsWith('!')) !== Boolean(negation);
}

/** Tests a condition such as `price < 15 && !soldOut`. A list passes if any of its values does. */
export function testCondition(condition: string, scope: Scope): boolean {
  return splitAt(/\|\|/g, condition).some((alternative) =>
    splitAt(/&&/g, alternative).every((part) => testComparison(part, scope)),
  );
}
