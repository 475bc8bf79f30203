import { DAY_MS } from '../text/day.js';
import type { Value } from '../types.js';
import type { Scale } from './collection.js';
import { readDates } from './dates.js';
import { readIsoDate, type Timestamp } from './iso-date.js';
import type { Field } from './schema.js';
import { readNumbers } from './numbers.js';
import { holdsVersions } from './versions.js';

const DATE_NAME =
  /date$|^date|lastmod|timestamp|^(published|created|updated|modified)([\s_-]?(at|on))?$/i;
/** Unix time from 1973 on. A smaller number in such a field is more likely a year or a count. */
const MIN_UNIX_TIME = 1e8;
const DATE_SHAPE =
  /^\d\d?[-/]\d\d?[-/]\d\d$|^(?=.{6,60}$)(?=.*\b\d{4}(?!\d))(\D*\d+\D+\d|\p{L}+\.? \d{4}$)/u;

const daysOf = (timestamp: Timestamp = ''): number =>
  Date.parse(timestamp.length > 10 ? `${timestamp}Z` : timestamp) / DAY_MS;

/** Tells from a field's values what they are, and gives each its place on that scale. */
export async function inferScale(
  values: readonly Value[],
  field: Field,
  lang?: string,
): Promise<Scale> {
  if (field.role === 'date') {
    return {
      type: 'date',
      numbers: Float64Array.from(values as Timestamp[], daysOf),
      warnings: [],
    };
  }
  const isMost = (test: (value: Value, at: number) => unknown) =>
    values.filter(test).length > values.length / 2;
  const { numbers, warnings } = readNumbers(values, field);
  if (isMost((value) => /^(true|false)$/i.test(String(value)))) {
    return { type: 'boolean', numbers, warnings: [] };
  }

  if (!field.decimal && !field.dateOrder && holdsVersions(field.name, values)) {
    return { type: 'text', numbers, hasVersions: true, warnings: [] };
  }

  const isNumeric = isMost((_, at) => !isNaN(numbers[at]));
  const mayBeDates = isNumeric
    ? DATE_NAME.test(field.name) && isMost((_, at) => numbers[at] > MIN_UNIX_TIME)
    : isMost((value) => DATE_SHAPE.test(String(value)));
  if (mayBeDates || field.dateOrder) {
    const isoDates = values.map((value) => readIsoDate(String(value)));
    const dates = isoDates.every(Boolean)
      ? { timestamps: isoDates, warnings: [] }
      : await readDates(values, field, lang);
    if (isMost((_, at) => dates.timestamps[at])) {
      const days = Float64Array.from(dates.timestamps, daysOf);
      return { type: 'date', numbers: days, warnings: dates.warnings };
    }
  }

  if (!isNumeric) return { type: 'text', numbers, warnings: [] };
  const others = values.filter((_, at) => isNaN(numbers[at]));
  if (others.length) {
    warnings.push(
      `${others.length} value(s) of the field "${field.name}", such as "${String(others[0]).slice(0, 40)}", are not numbers, and are in no range.`,
    );
  }
  return { type: 'number', numbers, warnings };
}
