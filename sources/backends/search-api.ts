/** The API of `sitesift serve` and of Hugo Lightweight Search. */
import type { Backend, BackendHit, BackendRequest, BackendResult } from './types.js';
import { SitesiftError } from '../../core/errors.js';
import { valueKey } from '../../core/facets/values.js';
import { isValue } from '../../core/data/checks.js';
import { isList, pickText, type DataRecord } from '../../core/data/keys.js';
import type { Network } from '../types.js';
import { call } from './call.js';
import { markedWords } from './marks.js';
import { cachedFetchJson } from './reply-cache.js';

type Params = Record<string, string | number | undefined>;

interface Reply {
  results: DataRecord[];
  total: number;
}

const SORTS: Record<string, string> = { 'date:desc': 'date_desc', 'date:asc': 'date_asc' };
const LEAST_QUERY_LENGTH = 2;
/** The API counts no sections, so each count is a request. */
const MAX_COUNTED_SECTIONS = 10;
const NOT_OF_THE_PAGE = /_highlighted$|^content_snippet$|^relevance/;

function toHit(result: DataRecord): BackendHit {
  const record = Object.fromEntries(
    Object.entries(result).filter(([key]) => !NOT_OF_THE_PAGE.test(key)),
  );
  const highlights = ['content_snippet', 'title_highlighted', 'summary_highlighted'].map((key) =>
    pickText(result, key),
  );
  record.content ??= highlights[0]
    .replace(/<\/?mark>/g, '')
    .replace(/^\.\.\.\s*/, '… ')
    .replace(/\s?\.\.\.$/, ' …');
  return {
    record,
    words: highlights.flatMap((text) => markedWords(text, '<mark>', '</mark>')),
    score: -Number(result.relevance) || Number(result.relevance_score) || 0,
  };
}

/** The API's own order, for merging the hits of several sections. Missing dates go last. */
function orderOf(sort: string): (a: BackendHit, b: BackendHit) => number {
  const sign = { 'date:asc': 1, 'date:desc': -1 }[sort] ?? 0;
  const timeOf = ({ record }: BackendHit) =>
    sign && (sign * Date.parse(pickText(record, 'date')) || Number.MAX_VALUE);
  return (a, b) => timeOf(a) - timeOf(b) || b.score! - a.score!;
}

/** The query, with a date filter written in the API's operators. */
function queryOf({ query, filters }: BackendRequest): string {
  const { min, max } = (filters.find((filter) => !('values' in filter)) as Params) ?? {};
  return [query, min && `after:${min}`, max && `before:${max}`].filter(Boolean).join(' ');
}

/**
 * Undefined if the URL does not list its sections, and so is a file that looks like a reply.
 *
 * @param pageSize The server's default. It is never asked for more, which some would not give.
 */
export async function openSearchApi(
  apiUrl: string,
  pageSize: number,
  { fetch, signal }: Network,
): Promise<Backend | undefined> {
  const name = apiUrl.replace(/[?#].*/, '');
  const load = cachedFetchJson<DataRecord | null>(fetch);
  function get(params: Params, signal: AbortSignal): Promise<DataRecord | null> {
    const url = new URL(apiUrl);
    for (const [key, value] of Object.entries(params)) {
      if (value !== undefined) url.searchParams.set(key, String(value));
    }
    return load(url.href, signal);
  }

  const listing = await call(name, (signal) => get({ action: 'sections' }, signal), signal);
  if (!isList(listing?.sections)) return undefined;
  const sections = listing.sections.filter(isValue).map(String);

  async function getPage(params: Params, page: number, signal: AbortSignal): Promise<Reply> {
    const reply = await get({ limit: pageSize, ...params, page }, signal);
    if (isList(reply?.results))
      return { ...(reply as unknown as Reply), total: Number(reply.total) };
    throw new SitesiftError('format', `${name} gave no "results". Check the server's log.`);
  }

  /** The hits `from..to`, from as many of the server's pages as hold them. */
  async function getRun(params: Params, from: number, to: number, signal: AbortSignal) {
    const first = Math.floor(from / pageSize);
    const { total, results } = await getPage(params, first + 1, signal);
    const length = Math.ceil(Math.min(to, total) / pageSize) - first - 1;
    const later = await Promise.all(
      Array.from({ length }, (_, n) => getPage(params, first + n + 2, signal)),
    );
    const all = [...results, ...later.flatMap((reply) => reply.results)];
    const skipped = first * pageSize;
    return { total, hits: all.slice(from - skipped, to - skipped).map(toHit) };
  }

  async function countSections(params: Params, chosen: string[], signal: AbortSignal) {
    const { total, results } = await getPage(params, 1, signal);
    const seen = results.map((result) => pickText(result, 'section')).filter(Boolean);
    const isComplete = results.length >= total;
    const others = isComplete || sections.length > MAX_COUNTED_SECTIONS ? [] : sections;
    const countOf = async (section: string) =>
      isComplete
        ? seen.filter((other) => other === section).length
        : (await getPage({ q: params.q, section, limit: 1 }, 1, signal)).total;
    return Promise.all(
      [...new Set([...chosen, ...seen, ...others])]
        .slice(0, Math.max(MAX_COUNTED_SECTIONS, chosen.length))
        .map(async (value) => ({ value, count: await countOf(value) })),
    );
  }

  async function search(request: BackendRequest): Promise<BackendResult> {
    const { filters, facets, sort, page, limit, signal } = request;
    const params = { q: queryOf(request), sort: SORTS[sort] };
    if (new TextEncoder().encode(params.q).length < LEAST_QUERY_LENGTH)
      return { total: 0, hits: [] };

    const filter = filters.find((it) => 'values' in it);
    const spelled = (key: string) => sections.find((section) => valueKey(section) === key) ?? key;
    const chosen = [...new Set(filter?.values.map(valueKey))].map(spelled);
    const [from, to] = [(page - 1) * limit, page * limit];

    let found: BackendResult = { total: 0, hits: [] };
    if (chosen.length < 2) {
      found = await getRun({ ...params, section: chosen[0] }, from, to, signal);
    } else if (!filter!.matchAll) {
      // The API takes one section at a time.
      const runs = await Promise.all(
        chosen.map((section) => getRun({ ...params, section }, 0, to, signal)),
      );
      const hits = runs.flatMap((run) => run.hits).sort(orderOf(sort));
      found = { total: runs.reduce((sum, run) => sum + run.total, 0), hits: hits.slice(from, to) };
    }
    if (facets.length) found.facets = { section: await countSections(params, chosen, signal) };
    return found;
  }

  const facets = sections.length ? ['section'] : [];
  const supports = { facets, ranges: ['date'], sorts: Object.keys(SORTS) };
  return { name, supports, search };
}
