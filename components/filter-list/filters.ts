import { LEVEL_SEPARATOR, selectedValues, valueKey } from '../../core/facets/values.js';
import type { Filter, Filters, RangeFilter, Value } from '../../core/types.js';

export const isAll = (filter: Filters[string]): filter is { all: Value[] } =>
  typeof filter === 'object' && filter !== null && 'all' in filter;

export const isRange = (filter: Filters[string]): filter is RangeFilter =>
  typeof filter === 'object' && filter !== null && !Array.isArray(filter) && !isAll(filter);

export const isBound = (bound: unknown): bound is number | string => (bound ?? '') !== '';

/** Whether a filter narrows anything. An empty list or an open range does not. */
export const isActive = (filter: Filters[string]): filter is Filter =>
  isRange(filter) ? [filter.min, filter.max].some(isBound) : selectedValues(filter).some(isBound);

/** A deep copy with no proxies in it. Reading it all also makes Alpine track every property. */
export const copyOf = (filters: Filters): Filters => JSON.parse(JSON.stringify(filters)) as Filters;

/** `filters` with one field's filter replaced, or removed if it narrows nothing. */
export function withFilter(filters: Filters, field: string, filter?: Filter): Filters {
  const changed = { ...filters, [field]: filter };
  if (!isActive(filter)) delete changed[field];
  return changed;
}

export const isSelected = (filter: Filters[string], value: Value): boolean =>
  selectedValues(filter).some((other) => valueKey(other) === valueKey(value));

export const isInside = (value: Value, branch: Value): boolean =>
  valueKey(value).startsWith(valueKey(branch) + LEVEL_SEPARATOR);

/**
 * `filters` with a value selected or dropped. A selected value replaces those above and below it,
 * since `Fiction` or `Fiction > Crime` would be no narrower than `Fiction`.
 */
export function withValue(
  filters: Filters,
  field: string,
  value: Value,
  { isSelected, needsAll }: { isSelected: boolean; needsAll?: boolean },
): Filters {
  const others = selectedValues(filters[field]).filter(
    (other) => other !== '' && valueKey(other) !== valueKey(value),
  );
  const values = isSelected
    ? [...others.filter((other) => !isInside(other, value) && !isInside(value, other)), value]
    : others;
  return withFilter(filters, field, needsAll || isAll(filters[field]) ? { all: values } : values);
}
