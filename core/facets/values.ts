import type { Filter, Value } from '../types.js';

/** Between the levels of a hierarchical value. */
export const LEVEL_SEPARATOR = ' > ';
/** The lookbehind keeps a long run of spaces from taking quadratic time. */
export const WRITTEN_SEPARATOR = /(?<!\s)\s+>\s+/g;

/** The values that a filter selects; none for a range. */
export function selectedValues(filter: Filter | null | undefined): Value[] {
  if (filter === null || filter === undefined) return [];
  if (typeof filter !== 'object') return [filter];
  return Array.isArray(filter) ? filter : 'all' in filter ? filter.all : [];
}

/** What makes two values one: `Go` is `go`, and `12` is the `'12'` that comes back from a URL. */
export function valueKey(value: Value): string {
  return String(value).trim().normalize().toLowerCase().replace(WRITTEN_SEPARATOR, LEVEL_SEPARATOR);
}
