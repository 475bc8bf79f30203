import { SitesiftError } from '../errors.js';
import type { PageTest } from '../modes/finder.js';
import { DAY_MS, dayNumber } from '../text/day.js';
import type { Filter, RangeFilter, Value } from '../types.js';
import { perColumn, type Column } from './column.js';
import { selectedValues, valueKey } from './values.js';

const idsByKey = perColumn(
  ({ values }) => new Map(values.map((value, id) => [valueKey(value), id])),
);

/** Passes a page that has at least `needed` of the values flagged in `accepted`. */
function holding({ starts, ids }: Column, accepted: Uint8Array, needed = 1): PageTest {
  return (page) => {
    let held = 0;
    for (let i = starts[page]; i < starts[page + 1]; i++) held += accepted[ids[i]];
    return held >= needed;
  };
}

/** A date is bounded by its day, whatever the time. */
export const boundedBy = ({ type, numbers }: Column, id: number): number =>
  type === 'date' ? Math.floor(numbers[id]) : numbers[id];

export function inRange(column: Column | undefined, min: number, max: number): PageTest {
  if (!column) return () => false;
  const accepted = new Uint8Array(column.values.length).map(
    (_, id) => +(boundedBy(column, id) >= min && boundedBy(column, id) <= max),
  );
  return holding(column, accepted);
}

/** The number of a value that a filter names; `12.5` also names `'12.50'`. */
export function idOfValue(column: Column, value: Value): number {
  const id = idsByKey(column).get(valueKey(value));
  return id ?? (typeof value === 'number' ? column.numbers.indexOf(value) : -1);
}

const isSet = (bound: unknown) => bound !== undefined && bound !== null && bound !== '';

function readBound(field: string, bound: unknown, open: number, isDate: boolean): number {
  if (!isSet(bound)) return open;
  const day = bound instanceof Date ? Math.floor(+bound / DAY_MS) : dayNumber(String(bound));
  const number = isDate || !isNaN(day) ? day : Number(bound);
  if (!isNaN(number)) return number;
  const expected = isDate ? 'a day as YYYY-MM-DD' : 'a number';
  throw new SitesiftError(
    'option',
    `A bound of "${field}" is "${String(bound)}". Give ${expected}.`,
  );
}

export const needsAll = (filter: unknown): boolean =>
  Object.hasOwn(Object(filter) as object, 'all');

/** Undefined for a filter that selects nothing, and so lets every page through. */
export function testOf(
  field: string,
  filter: Filter | null | undefined,
  column: Column | undefined,
): PageTest | undefined {
  const values = selectedValues(filter).filter(isSet);
  if (values.length > 0) {
    if (!column) return () => false;
    const ids = new Set(values.map((value) => idOfValue(column, value)));
    const accepted = new Uint8Array(column.values.length);
    for (const id of ids) if (id >= 0) accepted[id] = 1;
    return holding(column, accepted, needsAll(filter) ? ids.size : 1);
  }
  if (!filter || Array.isArray(filter) || needsAll(filter)) return undefined;

  const { min, max, ...unknown } = filter as RangeFilter;
  const [stray] = Object.keys(unknown);
  if (stray) {
    throw new SitesiftError(
      'option',
      `The filter on "${field}" has "${stray}". Use min, max or all.`,
    );
  }
  if (!isSet(min) && !isSet(max)) return undefined;
  const isDate = column?.type === 'date';
  return inRange(
    column,
    readBound(field, min, -Infinity, isDate),
    readBound(field, max, Infinity, isDate),
  );
}

/**
 * Sorts the pages into those that pass every test, and for each test those that fail it alone.
 * The second kind is what a facet adds in order to count as if its own filter were off.
 */
export function sift(
  pages: ArrayLike<number>,
  tests: PageTest[],
): { passed: ArrayLike<number>; nearMisses: number[][] } {
  const nearMisses = tests.map((): number[] => []);
  if (tests.length === 0) return { passed: pages, nearMisses };

  const passed: number[] = [];
  for (let i = 0; i < pages.length; i++) {
    const page = pages[i];
    let destination: number[] | undefined = passed;
    for (let n = 0; n < tests.length && destination; n++) {
      if (!tests[n](page)) destination = destination === passed ? nearMisses[n] : undefined;
    }
    destination?.push(page);
  }
  return { passed, nearMisses };
}
