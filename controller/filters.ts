import { hasNot, isMatchAll, isSet, selectedValues, splitExcluded } from '../core/facets/values.js';
import type { Filter, Filters, RangeFilter } from '../core/types.js';

/** False for a filter with `not`, whose bounds `splitExcluded` gives. */
export const isRange = (filter: Filters[string]): filter is RangeFilter =>
  typeof filter === 'object' &&
  filter !== null &&
  !Array.isArray(filter) &&
  !isMatchAll(filter) &&
  !hasNot(filter);

/** Whether a filter narrows anything. An empty list or a range without bounds does not. */
export function isActive(filter: Filters[string]): filter is Filter {
  const [rest, excluded] = splitExcluded(filter);
  return [...(isRange(rest) ? [rest.min, rest.max] : selectedValues(rest)), ...excluded].some(
    isSet,
  );
}

/** A deep copy with no proxies in it. Reading it all also makes Alpine track every property. */
export const copyFilters = (filters: Filters): Filters =>
  JSON.parse(JSON.stringify(filters)) as Filters;

/** Compares filters, or other plain data, by content. */
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** `filters` with one field's filter replaced, or removed if it narrows nothing. */
export function withFilter(filters: Filters, field: string, filter?: Filter): Filters {
  const changed = { ...filters, [field]: filter };
  if (!isActive(filter)) delete changed[field];
  return changed;
}
