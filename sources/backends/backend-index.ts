import { call } from './call.js';
import { sleep } from '../../core/deadline.js';
import type { Fetch, BackendSource } from '../types.js';
import { valueKey } from '../../core/facets/values.js';
import type {
  FacetRange,
  FacetValue,
  FieldSummary,
  IndexOptions,
  SearchIndex,
  SearchRequest,
  SearchResult,
} from '../../core/types.js';
import { readHits } from './hits.js';
import { toBackendQuery, findName, type BackendQuery } from './request.js';
import { checkResult } from './result.js';
import type { Backend, BackendResult } from './types.js';

const DEBOUNCE_MS = 150;

/**
 * Holds a request back while the visitor is typing or dragging, for the next one to cancel it.
 * A single click goes at once, and so does a request that nothing can cancel.
 */
function debouncer(delay: number): (query: string, signal?: AbortSignal) => Promise<void> {
  let last: { query: string; time: number; signal?: AbortSignal } = { query: '', time: 0 };
  return async (query, signal) => {
    if (!signal || signal === last.signal) return;
    const isBusy = query !== last.query || Date.now() - last.time < delay;
    last = { query, time: Date.now(), signal };
    if (isBusy && delay > 0) await sleep(delay, signal);
  };
}

/** Asks for a page, or for the last one if that is past the end. */
async function fetchPage(
  backend: Backend,
  query: BackendQuery,
  signal?: AbortSignal,
): Promise<BackendResult & { page: number; pages: number }> {
  const { name } = backend;
  const get = async (page: number) => {
    const reply = await call(name, (signal) => backend.search({ ...query, page, signal }), signal);
    // With no hits on a page, a service's count of pages is a division by zero.
    const result = checkResult({ ...reply, ...(!query.limit && { pages: 0 }) }, name);
    return { ...result, page, pages: result.pages ?? Math.ceil(result.total / query.limit) };
  };

  let reply = await get(query.limit ? query.page : 1);
  // Past the hits that it can reach, a service may claim to have none at all.
  if (reply.page > 1 && !reply.pages) reply = await get(1);
  const page = Math.max(1, Math.min(query.page, reply.pages));
  return page === reply.page ? reply : get(page);
}

function facetOf(
  field: string,
  { filters }: BackendQuery,
  { facets }: BackendResult,
): FacetValue[] {
  const chosen = filters.flatMap((it) => (it.field === field && 'values' in it ? it.values : []));
  const unlisted = new Map(chosen.map((value) => [valueKey(value), value]));
  const listed = (facets?.[field] ?? [])
    .map(({ value, count }) => ({ value, count, selected: unlisted.delete(valueKey(value)) }))
    .filter(({ count, selected }) => count > 0 || selected);
  const absent = [...unlisted.values()].map((value) => ({ value, count: 0, selected: true }));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...listed, ...absent].sort(
    (a, b) => b.count - a.count || compare(String(a.value), String(b.value)),
  );
}

function rangeOf(field: string, summaries: FieldSummary[], { ranges }: BackendResult): FacetRange {
  const { min = null, max = null } = ranges?.[field] ?? {};
  const summary = summaries.find(({ name }) => name === field);
  const isDate = typeof min === 'string' || summary?.type === 'date';
  return { type: isDate ? 'date' : 'number', min, max, histogram: [] };
}

/** Lists the supported fields of a back end that tells nothing of their values. */
function summarize({ supports: { facets = [], ranges = [] } }: Backend): FieldSummary[] {
  return [...new Set([...facets, ...ranges])].map((name) => ({
    name,
    type: !ranges.includes(name) ? 'text' : name === 'date' ? 'date' : 'number',
    filled: NaN,
    distinct: NaN,
  }));
}

/** Wraps a back end, so that it is searched as a local index is. */
export function backendIndex(
  { name, backend, base }: BackendSource,
  options: IndexOptions,
  fetch: Fetch,
): SearchIndex {
  const { mode = 'ranked', synonyms, boosts, pins, recency, group } = options;
  const unused =
    mode !== 'ranked' || synonyms?.length
      ? [`${backend.name} matches by its own rules: mode and synonyms have no effect.`]
      : [];
  if (boosts?.length || pins?.length || recency) {
    unused.push(`${backend.name} ranks by its own rules: boosts, pins and recency have no effect.`);
  }
  const fields = { ...backend.fields, ...options.fields };
  const { facets = [], ranges = [], sorts = [], otherFilters = false } = backend.supports;
  const supports = { facets, ranges, sorts: ['relevance', ...sorts], otherFilters };
  const summaries = backend.summaries ?? summarize(backend);
  const debounce = debouncer(backend.debounce ?? DEBOUNCE_MS);

  async function search(request: SearchRequest = {}): Promise<SearchResult> {
    const { signal } = request;
    signal?.throwIfAborted();
    const { query, warnings } = toBackendQuery(backend, request);
    await debounce(query.query, signal);
    const reply = await fetchPage(backend, query, signal);
    const found = reply.hits.slice(0, query.limit);
    const hits = await readHits(
      found,
      { name, url: base, fetch, warnings: [] },
      { lang: options.lang, group, fields, signal },
    );
    signal?.throwIfAborted();

    /** The result has each field under the name that the request gave it. */
    const byName = <Entry>(kind: 'facets' | 'ranges', entryOf: (field: string) => Entry) =>
      Object.fromEntries(
        (request[kind] ?? []).flatMap((name) => {
          const field = findName(String(name), query[kind]);
          return field ? [[name, entryOf(field)]] : [];
        }),
      );
    return {
      // A service counts records. With all of them here, it is known how many pages they make.
      total: found.length === reply.total ? hits.length : reply.total,
      page: reply.page,
      pages: reply.pages,
      hits,
      related: [],
      facets: byName('facets', (field) => facetOf(field, query, reply)),
      ranges: byName('ranges', (field) => rangeOf(field, summaries, reply)),
      relaxed: reply.relaxed ?? false,
      warnings: [...unused, ...warnings, ...(reply.warnings ?? [])],
      supports,
    };
  }

  return {
    size: backend.size ?? 0,
    search,
    describe: () => Promise.resolve(summaries),
  };
}
