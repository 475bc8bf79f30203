/** Filters, ranges and sorting: the part of a search that a first query does not need. */
import type { FacetRange, FacetValue, SearchRequest } from '../types.js';
import type { Column, Columns } from './column.js';
import { listValues, type Compare } from './count.js';
import { blankColumn, idOfValue, needsAll, sift, testsOf } from './filter.js';
import { rangeOf } from './range.js';
import { comparerOf } from './sort.js';
import { selectedValues } from './values.js';

/** The matches of a query, as a request narrows and orders them. */
export interface Narrowed {
  pages: ArrayLike<number>;
  byField?: Compare;
  facetOf(field: string, column?: Column): FacetValue[];
  ranges: Record<string, FacetRange>;
}

/** Loads the columns that a request needs, and gives the function that applies it to matches. */
export async function narrower(
  request: SearchRequest,
  columns: Columns,
  lang: string,
  size: number,
): Promise<(pages: ArrayLike<number>) => Narrowed> {
  const { sort } = request;
  const filters = new Map(Object.entries(request.filters ?? {}));
  const withColumns = (fields: Iterable<string>) =>
    Promise.all([...fields].map(async (field) => ({ field, column: await columns(field) })));
  const [filtered, ranged, byField] = await Promise.all([
    withColumns(filters.keys()),
    withColumns(request.ranges ?? []),
    sort && sort !== 'relevance' ? comparerOf(sort, columns, lang) : undefined,
  ]);
  const active = filtered.map(({ field, column }) => ({
    column,
    // Where every selected value is needed, another one narrows the hits, and counts show that.
    isAlwaysOn: needsAll(filters.get(field)),
    tests: testsOf(field, filters.get(field), column ?? blankColumn(size)),
  }));

  return (matched) => {
    const passing = (some: typeof active) =>
      sift(
        matched,
        some.flatMap(({ tests }) => tests),
      );
    const passed = passing(active);
    const countedFor = (column?: Column) => {
      const others = active.filter((filter) => filter.column !== column || filter.isAlwaysOn);
      return others.length < active.length ? passing(others) : passed;
    };

    function facetOf(field: string, column?: Column): FacetValue[] {
      const selected = selectedValues(filters.get(field));
      const ids = selected.map((value) => (column ? idOfValue(column, value) : -1));
      // A selected value is listed even if no record has it, so that it can be deselected.
      const absent = selected.filter((_, i) => ids[i] < 0);
      return [
        ...(column ? listValues(column, countedFor(column), ids, lang) : []),
        ...absent.map((value) => ({ value, count: 0, selected: true })),
      ];
    }

    const ranges = ranged.map(
      ({ field, column }) => [field, rangeOf(column, countedFor(column))] as const,
    );
    return { pages: passed, byField, facetOf, ranges: Object.fromEntries(ranges) };
  };
}
