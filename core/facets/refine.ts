import type { FacetRange, FacetValue, SearchRequest } from '../types.js';
import type { Column, Columns } from './column.js';
import { listValues, type Compare } from './count.js';
import { blankColumn, idOfValue, intersect, pageSetsOf } from './filter.js';
import { rangeOf } from './range.js';
import { comparerOf } from './sort.js';
import { isMatchAll, selectedValues } from './values.js';

/** The matches of a query that pass a request's filters, with their order, facets and ranges. */
export interface Refined {
  pages: ArrayLike<number>;
  byField?: Compare;
  /** Applies the same filters to other pages. */
  filter: (pages: ArrayLike<number>) => ArrayLike<number>;
  facets: Record<string, FacetValue[]>;
  ranges: Record<string, FacetRange>;
}

/** Loads the columns that a request needs, and gives the function that applies it to matches. */
export async function refiner(
  request: SearchRequest,
  columns: Columns,
  lang: string,
  size: number,
): Promise<(pages: ArrayLike<number>) => Refined> {
  const { sort } = request;
  const filters = new Map(Object.entries(request.filters ?? {}));
  const withColumn = async (field: string) => ({
    field,
    column: (await columns(field)) ?? blankColumn(size),
  });
  const withColumns = (fields: Iterable<string>) => Promise.all([...fields].map(withColumn));
  const [filtered, faceted, ranged, byField] = await Promise.all([
    withColumns(filters.keys()),
    withColumns(request.facets ?? []),
    withColumns(request.ranges ?? []),
    sort && sort !== 'relevance' ? comparerOf(sort, columns, lang) : undefined,
  ]);
  const active = filtered.map(({ field, column }) => ({
    column,
    // With `all`, choosing another value narrows the hits, so the filter stays on for its own counts.
    isAlwaysOn: isMatchAll(filters.get(field)),
    sets: pageSetsOf(field, filters.get(field), column),
  }));

  function passing(pages: ArrayLike<number>, some: typeof active): ArrayLike<number> {
    const sets = some.flatMap((filter) => filter.sets);
    return intersect(pages, sets);
  }

  return (matched) => {
    const passed = passing(matched, active);
    const countedFor = (column: Column) => {
      const others = active.filter((filter) => filter.column !== column || filter.isAlwaysOn);
      return others.length < active.length ? passing(matched, others) : passed;
    };

    function facetOf(field: string, column: Column): FacetValue[] {
      const selected = selectedValues(filters.get(field));
      const ids = selected.map((value) => idOfValue(column, value));
      // A selected value is listed even if no record has it, so that it can be deselected.
      const absent = selected.filter((_, i) => ids[i] < 0);
      return [
        ...listValues(column, countedFor(column), ids, lang),
        ...absent.map((value) => ({ value, count: 0, selected: true })),
      ];
    }

    const ranges = ranged.map(
      ({ field, column }) => [field, rangeOf(column, countedFor(column))] as const,
    );
    const facets = faceted.map(({ field, column }) => [field, facetOf(field, column)] as const);
    return {
      pages: passed,
      byField,
      filter: (others) => passing(others, active),
      facets: Object.fromEntries(facets),
      ranges: Object.fromEntries(ranges),
    };
  };
}
