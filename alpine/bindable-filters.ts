import { copyOf, isActive, isAll, isRange } from '../components/filter-list/filters.js';
import type { Filters } from '../core/types.js';

/** The filters that narrow anything, as the store should hold them. */
export const activeFilters = (filters: Filters): Filters =>
  Object.fromEntries(Object.entries(copyOf(filters)).filter(([, filter]) => isActive(filter)));

/**
 * `x-model` needs something to bind to: an array for checkboxes, an object for `filters.price.max`.
 * Gives a function that adds an empty one for each field that has no filter.
 */
export function blankFiller(
  facets: string[],
  ranges: string[],
  initial: Filters,
): (filters?: Filters | null) => Filters {
  const blanks: Filters = {};
  for (const field of facets) blanks[field] = [];
  for (const field of ranges) blanks[field] = {};
  for (const [field, filter] of Object.entries(initial)) {
    if (isAll(filter)) blanks[field] = { all: [] };
    else if (isRange(filter)) blanks[field] = {};
    else blanks[field] = Array.isArray(filter) ? [] : '';
  }
  return (filters) => {
    const filled = copyOf(filters ?? {});
    for (const [field, blank] of Object.entries(copyOf(blanks))) {
      const filter = (filled[field] ??= blank);
      // An address gives every value in a list, which a <select> or a radio button cannot show.
      if (blank === '' && Array.isArray(filter) && filter.length === 1) filled[field] = filter[0];
    }
    return filled;
  };
}
