import type { Filter, NotFilter, Value } from '../types.js';

/** Between the levels of a hierarchical value. */
export const LEVEL_SEPARATOR = ' > ';
/** The lookbehind keeps a long run of spaces from taking quadratic time. */
export const WRITTEN_SEPARATOR = /(?<!\s)\s+>\s+/g;

/** Whether a bound or a value is given. `0` and `false` are, but an empty input's `''` is not. */
export const isSet = <Given>(value: Given): value is NonNullable<Given> => (value ?? '') !== '';

/** The values that a filter selects; none for a range. */
export function selectedValues(filter: Filter | null | undefined): Value[] {
  if (filter === null || filter === undefined) return [];
  if (typeof filter !== 'object') return [filter];
  if (Array.isArray(filter)) return filter;
  const { all, any } = filter as Partial<NotFilter>;
  return [all ?? any ?? []].flat();
}

export const isMatchAll = (filter: unknown): filter is { all: Value[] } =>
  Object.hasOwn(Object(filter) as object, 'all');

export const hasNot = (filter: unknown): filter is NotFilter =>
  Object.hasOwn(Object(filter) as object, 'not');

/** Parts a filter into what it is without `not`, and the values that it leaves out. */
export function splitExcluded(
  filter: Filter | null | undefined,
): [rest: Filter | undefined, excluded: Value[]] {
  if (!hasNot(filter)) return [filter ?? undefined, []];
  const { not, ...rest } = filter;
  const keys = Object.keys(rest).join();
  const excluded = [not].flat().filter(isSet);
  return [keys === 'any' ? selectedValues(filter) : keys ? rest : undefined, excluded];
}

/** The inverse of `splitExcluded`. */
export function withExcluded(rest: Filter | undefined, not: Value[]): Filter | undefined {
  if (not.length === 0) return rest;
  if (typeof rest === 'object' && !Array.isArray(rest)) return { ...rest, not };
  const any = selectedValues(rest);
  return any.length > 0 ? { any, not } : { not };
}

/** What makes two values one: `Go` is `go`, and `12` is the `'12'` that comes back from a URL. */
export function valueKey(value: Value): string {
  return String(value).trim().normalize().toLowerCase().replace(WRITTEN_SEPARATOR, LEVEL_SEPARATOR);
}
