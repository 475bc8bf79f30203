import { readNumbers } from '../../../core/records/numbers.js';
import { warnOnce } from '../../../controller/warn.js';
import { isMissing, HighlightedText } from './scope.js';

type Format = (value: unknown, argument: string, lang: string) => unknown;

const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
};

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** Unix time below this is in seconds. */
const MIN_MILLISECONDS = 1e11;

/** Converts a value to the text that is shown. An object gives an empty string. */
export function textOf(value: unknown, separator = ', '): string {
  if (isMissing(value)) return '';
  if (value instanceof HighlightedText) return value.toString();
  if (value instanceof Date) return value.toJSON();
  if (!Array.isArray(value)) return typeof value === 'object' ? '' : `${value as string}`;
  return value
    .map((item) => textOf(item))
    .filter(Boolean)
    .join(separator);
}

export function numberOf(value: unknown): number {
  return typeof value === 'number'
    ? value
    : readNumbers([textOf(value).trim()], { name: '' }).numbers[0];
}

/** Midnight UTC of the calendar day as written. `Date.parse` would apply a time zone. */
export function dayOf(value: unknown): number {
  const text = textOf(value).trim();
  if (/^\d{9,}$/.test(text)) return +text < MIN_MILLISECONDS ? +text * 1000 : +text;
  const [, year, month, day] = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)/.exec(text) ?? [];
  if (year) return utcDay(year, +month - 1, day);

  const named = MONTHS.findIndex((name) => new RegExp(`\\b${name}`, 'i').test(text));
  const numbers = text.replace(/\d+:[\d:.]+\s*(\w*[+-]\d+:?\d*)?/, '').match(/\d+/g) ?? [];
  const [short, long] = numbers.toSorted((a, b) => a.length - b.length);
  return named >= 0 && numbers.length === 2 && long.length === 4 ? utcDay(long, named, short) : NaN;
}

function utcDay(year: string, month: number, day: string): number {
  const time = Date.UTC(+year, month, +day);
  return new Date(time).getUTCMonth() === month ? time : NaN;
}

/** Formats a value, or each of a list. What cannot be read is shown as written. */
function localized(
  read: (value: unknown) => number,
  formatter: (argument: string, lang: string) => { format(value: number): string },
): Format {
  return (value, argument, lang) =>
    [value].flat().map((item) => {
      const number = read(item);
      return isNaN(number) ? item : formatter(argument, lang).format(number);
    });
}

function numeric(options: (argument: string) => Intl.NumberFormatOptions): Format {
  return localized(numberOf, (argument, lang) => new Intl.NumberFormat(lang, options(argument)));
}

function decimals(digits = ''): Intl.NumberFormatOptions {
  return digits ? { minimumFractionDigits: +digits, maximumFractionDigits: +digits } : {};
}

const FORMATS: Record<string, Format> = {
  number: numeric(decimals),
  percent: numeric((digits) => ({ style: 'percent', ...decimals(digits) })),
  compact: numeric(() => ({ notation: 'compact' })),
  currency: numeric((argument) => {
    const [currency, detail] = argument.split(/[\s,]+/);
    const rest = detail === 'compact' ? ({ notation: detail } as const) : decimals(detail);
    return { style: 'currency', currency: currency || 'USD', ...rest };
  }),
  date: localized(dayOf, (style, lang) => {
    const options = DATE_STYLES[style] ?? { dateStyle: style || 'medium' };
    return new Intl.DateTimeFormat(lang, { ...options, timeZone: 'UTC' });
  }),
  text: (value) => textOf(value),
  join: (value, separator) => textOf(value, separator || undefined),
  default: (value, fallback) => (isMissing(value) ? fallback : value),
  encode: (value) => encodeURIComponent(textOf(value)),
  truncate(value, argument) {
    const length = +(argument || 100);
    const characters = [...textOf(value)];
    if (characters.length <= length) return value;
    return `${characters.slice(0, length).join('').trimEnd()}…`;
  },
};

export const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');

/** Applies a step such as `currency EUR`; Liquid's `currency: "EUR"` is the same. */
export function applyFormat(value: unknown, step: string, lang: string): unknown {
  const [, name, argument] = /^\s*(\w*)\s*:?(.*)$/s.exec(step)!;
  if (!Object.hasOwn(FORMATS, name)) {
    warnOnce(`"${step.trim()}" is not a format. Use one of: ${Object.keys(FORMATS).join(', ')}.`);
    return value;
  }
  try {
    return FORMATS[name](value, unquoted(argument.trim()), lang || 'en');
  } catch (error) {
    warnOnce(`The format "${step.trim()}" cannot be used. ${(error as Error).message}`);
    return value;
  }
}
