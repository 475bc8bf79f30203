import { isValue } from '../data/checks.js';
import { SitesiftError } from '../errors.js';
import { DAY_MS, dayNumber } from '../text/day.js';
import type { Filter, RangeFilter, Value } from '../types.js';
import { perColumn, type Column } from './column.js';
import { isMatchAll, isSet, selectedValues, splitExcluded, valueKey } from './values.js';

const idsByKey = perColumn(
  ({ values }) => new Map(values.map((value, id) => [valueKey(value), id])),
);

/** Some pages, both as a list in any order and as a flag for each page. */
export interface PageSet {
  pages: Uint32Array;
  flags: Uint8Array;
}

export function setOfPages(flags: Uint8Array): PageSet {
  const pages = new Uint32Array(flags.length);
  let count = 0;
  for (let page = 0; page < flags.length; page++) count += flags[(pages[count] = page)];
  return { pages: pages.subarray(0, count), flags };
}

/** The column of a field that no record has. */
export const blankColumn = (size: number): Column => ({
  type: 'text',
  values: [],
  warnings: [],
  numbers: new Float64Array(),
  starts: new Uint32Array(size + 1),
  ids: new Uint32Array(),
});

/** The inverse of a column: value `v` is in the pages `owners[firsts[v]..firsts[v + 1]]`. */
const ownersOf = perColumn(({ values, starts, ids }) => {
  const firsts = new Uint32Array(values.length + 1);
  for (const id of ids) firsts[id + 1]++;
  for (let id = 0; id < values.length; id++) firsts[id + 1] += firsts[id];
  const next = firsts.slice();
  const owners = new Uint32Array(ids.length);
  for (let page = 0; page + 1 < starts.length; page++) {
    for (let at = starts[page]; at < starts[page + 1]; at++) owners[next[ids[at]]++] = page;
  }
  return { firsts, owners };
});

/** The pages that have any of these values. No other page is looked at. */
function pagesWithAny(column: Column, accepted: number[]): PageSet {
  const { firsts, owners } = ownersOf(column);
  const flags = new Uint8Array(column.starts.length - 1);
  const pages = new Uint32Array(accepted.reduce((sum, id) => sum + firsts[id + 1] - firsts[id], 0));
  let count = 0;
  for (const id of accepted) {
    for (let at = firsts[id], end = firsts[id + 1]; at < end; at++) {
      const page = owners[at];
      if (flags[page] === 0) pages[count++] = page;
      flags[page] = 1;
    }
  }
  return { pages: pages.subarray(0, count), flags };
}

/** A date is bounded by its day, whatever the time. */
export const boundedBy = ({ type, numbers }: Column, id: number): number =>
  type === 'date' ? Math.floor(numbers[id]) : numbers[id];

export function inRange(column: Column, min: number, max: number): PageSet {
  const isWithin = (id: number) => boundedBy(column, id) >= min && boundedBy(column, id) <= max;
  return pagesWithAny(column, [...column.values.keys()].filter(isWithin));
}

/** The number of a value that a filter names; `12.5` also names `'12.50'`. */
export function idOfValue(column: Column, value: Value): number {
  const id = idsByKey(column).get(valueKey(value));
  return id ?? (typeof value === 'number' ? column.numbers.indexOf(value) : -1);
}

function readBound(
  field: string,
  bound: Date | Value | null | undefined,
  open: number,
  isDate: boolean,
): number {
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

function withValues(column: Column, values: Value[]): PageSet {
  const ids = values.map((value) => idOfValue(column, value)).filter((id) => id >= 0);
  return pagesWithAny(column, ids);
}

/** The sets for a filter without `not`: none if it is empty, one for each value of `all`. */
function requiredSets(field: string, filter: Filter | undefined, column: Column): PageSet[] {
  const values = selectedValues(filter).filter(isSet);
  if (isMatchAll(filter)) return values.map((value) => withValues(column, [value]));
  if (values.length > 0) return [withValues(column, values)];
  if (!filter || Array.isArray(filter)) return [];

  const { min, max, ...unknown } = filter as RangeFilter;
  const [stray] = Object.keys(unknown);
  if (stray) {
    throw new SitesiftError(
      'option',
      `The filter on "${field}" has "${stray}". Use min, max, all or not.`,
    );
  }
  if (!isSet(min) && !isSet(max)) return [];
  const isDate = column.type === 'date';
  return [
    inRange(
      column,
      readBound(field, min, -Infinity, isDate),
      readBound(field, max, Infinity, isDate),
    ),
  ];
}

/** The sets that a page must be in to pass a filter. */
export function pageSetsOf(
  field: string,
  filter: Filter | null | undefined,
  column: Column,
): PageSet[] {
  const [rest, excluded] = splitExcluded(filter);
  const sets = requiredSets(field, rest, column);
  if (excluded.length === 0) return sets;
  if (!excluded.every(isValue)) {
    throw new SitesiftError(
      'option',
      `Give "not" in the filter on "${field}" as a list of values.`,
    );
  }
  return [...sets, setOfPages(withValues(column, excluded).flags.map((flag) => 1 - flag))];
}

/** No branch here depends on the data, which makes it several times faster. */
function keepFlagged(pages: ArrayLike<number>, { flags }: PageSet): ArrayLike<number> {
  const kept = new Uint32Array(pages.length);
  let count = 0;
  for (let i = 0; i < pages.length; i++) count += flags[(kept[count] = pages[i])];
  return kept.subarray(0, count);
}

/** The matches that are in every set, in any order. */
export function intersect(matches: ArrayLike<number>, sets: PageSet[]): ArrayLike<number> {
  const [smallest, ...rest] = [...sets].sort((a, b) => a.pages.length - b.pages.length);
  if (!smallest) return matches;
  const isEveryPage = matches.length === smallest.flags.length;
  return rest.reduce(keepFlagged, isEveryPage ? smallest.pages : keepFlagged(matches, smallest));
}
