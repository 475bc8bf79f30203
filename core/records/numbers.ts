import type { FieldOptions, Value } from '../types.js';

type Mark = NonNullable<FieldOptions['decimal']>;

const SYMBOL =
  /^(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP)\s*|\s*(?:\p{Sc}|%|USD|EUR|GBP|CHF|kr\.?|zł|Kč)$/gu;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** Thousands come in threes; in India, only the last group does. */
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:(?:[,. '’]\d{3})+|(?:,\d\d)+,\d{3})$/;

/** The number that a text is, if this is its decimal mark; else NaN. */
function readWith(mark: Mark, text: string): number {
  const [integer, ...fraction] = text.split(mark);
  const digits = GROUPED.test(integer) ? integer.replace(/[,. '’]/g, '') : integer;
  const number = [digits, ...fraction].join('.');
  return PLAIN.test(number) && !digits.includes('.') ? Number(number) : NaN;
}

/** Reads one field's numbers together, since `1,5` tells how `1,234` is meant. */
export function readNumbers(
  values: readonly Value[],
  { name, decimal }: { name: string; decimal?: Mark },
): { numbers: Float64Array; warnings: string[] } {
  const withPoint = new Float64Array(values.length).fill(NaN);
  const withComma = withPoint.slice();
  const proven = new Set<Mark>();
  values.forEach((value, at) => {
    if (typeof value === 'number') withPoint[at] = withComma[at] = value;
    if (typeof value !== 'string' || value.length > 40 || !/\d/.test(value)) return;
    const [, sign, rest] = /^([-−]?)(.*)/s.exec(value.normalize('NFKC'))!;
    const text = (sign && '-') + rest.replace(SYMBOL, '');
    withPoint[at] = readWith('.', text);
    withComma[at] = readWith(',', text);
    if (isNaN(withPoint[at]) !== isNaN(withComma[at])) proven.add(isNaN(withPoint[at]) ? ',' : '.');
  });

  const mark = decimal ?? (proven.size === 1 ? [...proven][0] : undefined);
  const [preferred, other] = mark === ',' ? [withComma, withPoint] : [withPoint, withComma];
  const numbers = preferred.map((number, at) => (isNaN(number) ? other[at] : number));
  const at = mark ? -1 : preferred.findIndex((number, at) => Math.abs(number - other[at]) > 0);
  const warning = `The number "${values[at]}" in the field "${name}" is ambiguous, and was read as ${numbers[at]}. Set the option fields.${name}.decimal to "." or ",".`;
  return { numbers, warnings: at < 0 ? [] : [warning] };
}
