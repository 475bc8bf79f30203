import { Scheduler } from '../scheduler.js';
import type { FieldOptions, Value } from '../types.js';
import { readIsoDate, type Timestamp } from './iso-date.js';
import { monthNamesFor, wordsOf, type MonthNames } from './month-names.js';

type Order = NonNullable<FieldOptions['dateOrder']>;

const TIME =
  /T?(?<!\d)(\d\d?):(\d\d)(?::(\d\d))?(?:[.,]\d+)?\s*(?:([ap])\.?m\b)?(?:\s*(?:[a-z]{1,5}\b)?\s*(?:[+-]\d\d:?\d\d)?)/i;
const YEAR_FIRST =
  /^(\d{4}|1(?=[年년]))\s*[-/.年년]\s*(\d\d?)\s*(?:[-/.月월]\s*(\d\d?)?\s*[.日일]?)?(?:Z|[+-]\d\d:\d\d)?$/;
const YEAR_LAST = /^(\d\d?)\s*([-/.]|tháng)\s*(\d\d?)\s*(?:[-/.,]|năm)\s*(\d{4}|\d\d)\.?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
/** In seconds this is the year 5138, and in milliseconds 1973. */
const MIN_MILLISECONDS = 1e11;
const MAX_DATE_LENGTH = 80;
/** What a date in year 1 is read as: Hugo's way to say that there is none. */
const NO_DATE = '';

export interface DateReading {
  /** For each value its timestamp, `''` for an unset date, or undefined if it is no date. */
  timestamps: (Timestamp | undefined)[];
  warnings: string[];
}

async function mapInSlices<In, Out>(
  items: readonly In[],
  map: (item: In) => Out,
  scheduler: Scheduler,
) {
  const results: Out[] = [];
  for (const item of items) {
    if (results.push(map(item)) % 256 === 0 && scheduler.shouldYield()) await scheduler.yield();
  }
  return results;
}

const pad = (number: number | string): string => String(number).padStart(2, '0');

function toTimestamp(
  year: string,
  month: number | string,
  day: string = '1',
): Timestamp | undefined {
  if (year === '1' || year === '0001') return NO_DATE;
  const century = year.length > 2 ? '' : Number(year) < 69 ? '20' : '19';
  return readIsoDate(`${century}${year}-${pad(month)}-${pad(day)}`);
}

function readUnixTime(time: number): Timestamp | undefined {
  const date = new Date(Math.abs(time) < MIN_MILLISECONDS ? time * 1000 : time);
  return date.getUTCFullYear() <= 1 ? NO_DATE : readIsoDate(date.toJSON() ?? '');
}

function readNamedMonth(text: string, languages: MonthNames[]): Timestamp | undefined {
  const words = wordsOf(text);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  // A weekday comes first, and may look like a month, as the Spanish `mar.` does.
  const [month] = languages.flatMap((names) =>
    words.flatMap((word) => names.get(word) ?? []).slice(-1),
  );
  const year = numbers.find((number) => number.length === 4) ?? numbers[1];
  if (!month || !year || numbers.length > 2 || words.length > 5) return undefined;
  return toTimestamp(
    year,
    month,
    numbers[1 - numbers.indexOf(year)] ?? (year.length === 4 ? '1' : year),
  );
}

function splitTime(value: Value): { day: string; time: string } {
  const text = String(value)
    .slice(0, MAX_DATE_LENGTH + 1)
    .normalize('NFKC');
  const [written = '', hours, minutes, seconds = '00', half] = TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return {
    day:
      text.length > MAX_DATE_LENGTH
        ? ''
        : text
            .replace(written, written && ' ')
            .replace(/\(.*\)/, '')
            .trim()
            .replace(/,$/, ''),
    time: written && `T${pad(hour)}:${minutes}:${seconds}`,
  };
}

/** The order that dates such as `31/01/2024` prove, unless they contradict each other. */
function provenOrder(days: string[]): Order | undefined {
  const matches = days.map((day) => YEAR_LAST.exec(day) ?? []);
  const isDayFirst = matches.some(([, first]) => Number(first) > 12);
  const isMonthFirst = matches.some(([, , , second]) => Number(second) > 12);
  return isDayFirst === isMonthFirst ? undefined : isDayFirst ? 'dmy' : 'mdy';
}

/** Reads one field's dates together, since some tell how the others are meant. */
export async function readDates(
  values: readonly Value[],
  { name, dateOrder }: { name: string; dateOrder?: Order },
  lang?: string,
  scheduler = new Scheduler(),
): Promise<DateReading> {
  const parts = await mapInSlices(values, splitTime, scheduler);
  const days = parts.map(({ day }) => day);
  const languages = monthNamesFor(
    days.filter((day) => /\d/.test(day) && !YEAR_FIRST.test(day)),
    lang,
  );
  const order = dateOrder ?? provenOrder(days);
  const usualOrder = !lang || /^en([-_]us)?$/i.test(lang) ? 'mdy' : 'dmy';
  let ambiguous: string | undefined;

  function readYearLast([written, first, separator, second, year]: string[]):
    Timestamp | undefined {
    const isEither = Number(first) <= 12 && Number(second) <= 12;
    // Nowhere is the month written first with dots.
    const settled = order ?? (/[-/]/.test(separator) ? undefined : 'dmy');
    if (isEither && !settled && Number(first) !== Number(second)) ambiguous ??= written;
    const isDayFirst = isEither ? (settled ?? usualOrder) === 'dmy' : Number(first) > 12;
    return isDayFirst ? toTimestamp(year, second, first) : toTimestamp(year, first, second);
  }

  function readDay(day: string): Timestamp | undefined {
    const [, year, month, date] = YEAR_FIRST.exec(day) ?? COMPACT.exec(day) ?? [];
    if (year) return toTimestamp(year, month, date);
    if (/^\d{4}$/.test(day)) return toTimestamp(day, 1);
    if (/^(0|-?\d{6,}(\.\d+)?)$/.test(day)) return readUnixTime(Number(day));
    const yearLast = YEAR_LAST.exec(day);
    return yearLast ? readYearLast(yearLast) : readNamedMonth(day, languages);
  }

  const timestamps = await mapInSlices(
    parts,
    ({ day, time }) => {
      const timestamp = readDay(day);
      return (timestamp && time && readIsoDate(timestamp + time)) || timestamp;
    },
    scheduler,
  );

  const warnings: string[] = [];
  if (ambiguous) {
    warnings.push(
      `The date "${ambiguous}" in the field "${name}" is ambiguous, and was read with the ${usualOrder === 'dmy' ? 'day' : 'month'} first. Set the option fields.${name}.dateOrder to "dmy" or "mdy".`,
    );
  }
  const unread = values.filter((_, at) => timestamps[at] === undefined);
  if (unread.length) {
    warnings.push(
      `${unread.length} value(s) of the field "${name}", such as "${String(unread[0]).slice(0, 40)}", are not dates and count as missing. Write them as YYYY-MM-DD.`,
    );
  }
  return { timestamps, warnings };
}
