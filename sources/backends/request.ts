import { keyId } from '../../core/data/keys.js';
import { SitesiftError } from '../../core/errors.js';
import { blankColumn, pageSetsOf } from '../../core/facets/filter.js';
import { isMatchAll, isSet, selectedValues, splitExcluded } from '../../core/facets/values.js';
import { fieldList, wholeNumber } from '../../core/search.js';
import { dayNumber } from '../../core/text/day.js';
import type { Filters, RangeFilter, SearchRequest } from '../../core/types.js';
import type { Backend, BackendFilter, BackendRequest } from './types.js';

export type BackendQuery = Omit<BackendRequest, 'signal'>;

/** Keeps a query within what servers accept in a URL. */
const MAX_QUERY_LENGTH = 500;
/** The most that search services give for one query. */
const MAX_LIMIT = 1000;

/** A name as the back end spells it. As in a local index, case does not matter. */
export const findName = (name: string, names: string[] = []): string | undefined =>
  names.find((other) => keyId(other) === keyId(name));

function boundOf(bound: unknown): number | string | undefined {
  if (bound instanceof Date) return bound.toISOString().slice(0, 10);
  if (!isSet(bound)) return undefined;
  if (!isNaN(dayNumber(bound as string))) return bound as string;
  return Number.isFinite(Number(bound)) ? Number(bound) : undefined;
}

function filtersFor({ name, supports }: Backend, filters: Filters): BackendFilter[] {
  return Object.entries(filters).flatMap(([given, filter]): BackendFilter | [] => {
    // This refuses what a local index would, and tells a filter that selects nothing.
    if (pageSetsOf(given, filter, blankColumn(0)).length === 0) return [];
    // A back end that was written before `not` existed would take the values for wanted ones.
    if (splitExcluded(filter)[1].length > 0) {
      const cure = 'List the values to keep instead.';
      throw new SitesiftError('option', `${name} cannot filter "${given}" with "not". ${cure}`);
    }
    const values = selectedValues(filter).filter(isSet);
    const known = findName(given, values.length ? supports.facets : supports.ranges);
    if (!known && !supports.otherFilters) {
      throw new SitesiftError('option', `${name} cannot filter by "${given}". Drop that filter.`);
    }
    const field = known ?? given;
    if (values.length) return { field, values, matchAll: isMatchAll(filter) };
    const { min, max } = filter as RangeFilter;
    return { field, min: boundOf(min), max: boundOf(max) };
  });
}

/** Checks a request, and leaves in it only what the back end supports. */
export function toBackendQuery(
  backend: Backend,
  request: SearchRequest,
): { query: BackendQuery; warnings: string[] } {
  const { name, supports } = backend;
  const warnings: string[] = [];
  const supported = (kind: 'facets' | 'ranges') => [
    ...new Set(
      fieldList(kind, request[kind] ?? []).flatMap((it) => findName(it, supports[kind]) ?? []),
    ),
  ];

  const typed = [...String((typeof request === 'string' ? request : request.query) ?? '').trim()];
  if (typed.length > MAX_QUERY_LENGTH) {
    warnings.push(`Only the first ${MAX_QUERY_LENGTH} characters of the query were searched for.`);
  }
  const sort = findName(request.sort || 'relevance', ['relevance', ...(supports.sorts ?? [])]);
  if (!sort) warnings.push(`${name} cannot sort by "${request.sort}", and sorts by relevance.`);

  const query = {
    query: typed.slice(0, MAX_QUERY_LENGTH).join(''),
    filters: filtersFor(backend, request.filters ?? {}),
    facets: supported('facets'),
    ranges: supported('ranges'),
    sort: sort ?? 'relevance',
    page: wholeNumber('page', request.page ?? 1, 1),
    limit: Math.min(wholeNumber('limit', request.limit ?? 10, 0), MAX_LIMIT),
  };
  return { query, warnings };
}
