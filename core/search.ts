import { SitesiftError } from './errors.js';
import type { Column, Columns } from './facets/column.js';
import { NO_RANGE, absentValues, countValues, listValues, rangeOf } from './facets/count.js';
import { needsAll, sift, testOf } from './facets/filter.js';
import { byColumn, firstPages, orderIn, parseSort, type Compare } from './facets/order.js';
import { selectedValues } from './facets/values.js';
import type { Finder, Matches } from './modes/finder.js';
import type { SearchIndex, SearchRequest, SearchResult } from './types.js';

export const MAX_QUERY_LENGTH = 10_000;

/** What an index is made of, wherever it is kept and whatever its mode. */
export interface IndexParts extends Omit<SearchIndex, 'search'> {
  warnings: string[];
  lang: string;
  find: Finder;
  columns: Columns;
}

const TOO_LONG: Matches = {
  pages: [],
  warning: `The query is longer than ${MAX_QUERY_LENGTH} characters. Shorten it.`,
  hitsOf: () => Promise.resolve([]),
};

function wholeNumber(name: string, value: unknown, least: number): number {
  const number = Math.floor(Number(value));
  if (number >= least) return Math.min(number, Number.MAX_SAFE_INTEGER);
  throw new SitesiftError('option', `"${name}" is ${String(value)}. Give ${least} or more.`);
}

function fieldList(name: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.map(String);
  throw new SitesiftError('option', `Give "${name}" as a list of field names.`);
}

/** The first `count` of the pages that passed: by the field if there is one, then by relevance. */
function rank(matches: Matches, passed: ArrayLike<number>, count: number, byField?: Compare) {
  const { scores, refine } = matches;
  const byScore: Compare = scores ? (a, b) => scores[b] - scores[a] || a - b : (a, b) => a - b;
  refine?.apply(firstPages(passed, refine.count, byScore));
  return firstPages(passed, count, byField ? (a, b) => byField(a, b) || byScore(a, b) : byScore);
}

/** Puts filters, facets, sorting and paging around a mode's matches. */
export function createIndex(parts: IndexParts): SearchIndex {
  const orderOf = orderIn(parts.lang);

  async function loadColumns(names: string[], warnings: Set<string>) {
    const columns = new Map<string, Column | undefined>();
    const load = async (name: string) => columns.set(name, await parts.columns(name));
    await Promise.all(names.map(load));
    for (const name of names) {
      const notes = columns.get(name)?.warnings ?? [`No record has a field "${name}".`];
      for (const note of notes) warnings.add(note);
    }
    return columns;
  }

  async function search(request: SearchRequest = {}): Promise<SearchResult> {
    const { signal } = request;
    signal?.throwIfAborted();
    const query = String((typeof request === 'string' ? request : request.query) ?? '');
    const filters = new Map(Object.entries(request.filters ?? {}));
    const facets = fieldList('facets', request.facets ?? []);
    const ranges = fieldList('ranges', request.ranges ?? []);
    const sort = parseSort(request.sort ?? '');
    const limit = wholeNumber('limit', request.limit ?? 10, 0);
    const wantedPage = wholeNumber('page', request.page ?? 1, 1);

    const warnings = new Set(parts.warnings);
    const [matches, columns] = await Promise.all([
      query.length > MAX_QUERY_LENGTH ? TOO_LONG : parts.find(query, signal),
      loadColumns(
        [...filters.keys(), ...facets, ...ranges, ...(sort ? [sort.field] : [])],
        warnings,
      ),
    ]);
    signal?.throwIfAborted();
    if (matches.warning) warnings.add(matches.warning);

    const tests = [...filters].flatMap(([field, filter]) => {
      const test = testOf(field, filter, columns.get(field));
      return test ? [{ field, test }] : [];
    });
    const { passed, nearMisses } = sift(
      matches.pages,
      tests.map(({ test }) => test),
    );

    const countsOf = (column: Column) => {
      // Where every selected value is needed, another one narrows the hits, and counts show that.
      const own = nearMisses.filter((_, n) => {
        const { field } = tests[n];
        return columns.get(field) === column && !needsAll(filters.get(field));
      });
      return countValues(column, [passed, ...own]);
    };
    const facetOf = (field: string) => {
      const column = columns.get(field);
      const selected = selectedValues(filters.get(field));
      if (!column) return absentValues(selected);
      return listValues(column, countsOf(column), orderOf(column).ids, selected);
    };
    const rangeFor = (field: string) => {
      const column = columns.get(field);
      return column ? rangeOf(column, countsOf(column)) : NO_RANGE;
    };

    const total = passed.length;
    const pages = limit > 0 ? Math.ceil(total / limit) : 0;
    const page = Math.max(1, Math.min(wantedPage, pages));
    const sorted = sort && columns.get(sort.field);
    const byField = sorted && byColumn(sorted, orderOf(sorted), sort.descending);
    const shown = rank(matches, passed, page * limit, byField).slice((page - 1) * limit);
    const hits = await matches.hitsOf(shown);
    hits.forEach((hit, i) => (hit.score = matches.scores?.[shown[i]] ?? 0));
    signal?.throwIfAborted();

    return {
      total,
      page,
      pages,
      hits,
      facets: Object.fromEntries(facets.map((field) => [field, facetOf(field)])),
      ranges: Object.fromEntries(ranges.map((field) => [field, rangeFor(field)])),
      relaxed: matches.relaxed ?? false,
      warnings: [...warnings],
    };
  }

  return {
    size: parts.size,
    search,
    describe: () => parts.describe(),
  };
}
