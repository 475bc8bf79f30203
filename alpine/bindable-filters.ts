import { copyFilters, isActive, isRange } from '../controller/filters.js';
import { hasNot, isMatchAll } from '../core/facets/values.js';
import type { Filters } from '../core/types.js';

/** A copy without the empty filters that exist only for bindings. */
export const activeFilters = (filters: Filters): Filters =>
  Object.fromEntries(Object.entries(copyFilters(filters)).filter(([, filter]) => isActive(filter)));

/**
 * `x-model` needs something to bind to: an array for checkboxes, an object for `filters.price.max`.
 * Returns a function that copies filters, and adds such an empty filter wherever one is missing.
 */
export function bindableFilters(
  facets: string[],
  ranges: string[],
  initial: Filters,
): (filters?: Filters | null) => Filters {
  const empties: Filters = {};
  for (const field of facets) empties[field] = [];
  for (const field of ranges) empties[field] = {};
  for (const [field, filter] of Object.entries(initial)) {
    if (isMatchAll(filter)) empties[field] = { all: [] };
    else if (hasNot(filter)) empties[field] = { not: [] };
    else if (isRange(filter)) empties[field] = {};
    else empties[field] = Array.isArray(filter) ? [] : '';
  }
  return (filters) => {
    const filled = copyFilters(filters ?? {});
    for (const [field, empty] of Object.entries(copyFilters(empties))) {
      const filter = (filled[field] ??= empty);
      // A URL gives every value in a list, which a <select> or a radio button cannot show.
      if (empty === '' && Array.isArray(filter) && filter.length === 1) filled[field] = filter[0];
    }
    return filled;
  };
}
