/** Any service behind an InstantSearch-style client, which speaks Algolia's multi-query format. */
import type {
  Backend,
  BackendFilter,
  BackendHit,
  BackendRequest,
  BackendResult,
  SearchCluster,
} from './types.js';
import { SitesiftError } from '../../core/errors.js';
import { isCount, listOf, shaped } from '../../core/data/checks.js';
import { isList, isRecord, pickText, type DataRecord } from '../../core/data/keys.js';
import { call } from './call.js';
import { ClusterFields, SAMPLED_VALUES, type Counts } from './cluster-fields.js';
import { markedWords } from './marks.js';

type Send = (
  queries: { indexName: string; params: object }[],
  signal: AbortSignal,
) => Promise<unknown>;

interface Reply extends Counts {
  hits: DataRecord[];
  nbPages: number;
}

/** InstantSearch's own tags, which every adapter is used to. */
const [OPEN, CLOSE] = ['__ais-highlight__', '__/ais-highlight__'];
const MAX_FACET_VALUES = 1000;
const MAX_QUERY_BYTES = 512;
const CLIENT_KEYS = /^(_(highlight|snippet|ranking|raw|formatted|distinct|matches)|__|text_match)/;

const isReplies = listOf(shaped({ nbHits: isCount }));

/** The highlighted strings of a hit, however deep in lists and objects. */
function highlightsIn(result: unknown): string[] {
  if (isList(result)) return result.flatMap(highlightsIn);
  if (!isRecord(result)) return [];
  return typeof result.value === 'string' ? [result.value] : highlightsIn(Object.values(result));
}

function toHit(hit: DataRecord): BackendHit {
  const record = Object.fromEntries(Object.entries(hit).filter(([key]) => !CLIENT_KEYS.test(key)));
  // An index may send only a snippet of a long text.
  for (const [key, snippet] of Object.entries(hit._snippetResult ?? {})) {
    const text = pickText(snippet, 'value').replaceAll(OPEN, '').replaceAll(CLOSE, '');
    if (text && !(key in record)) record[key] = text;
  }
  const highlights = highlightsIn([hit._highlightResult, hit._snippetResult]);
  return { record, words: highlights.flatMap((text) => markedWords(text, OPEN, CLOSE)) };
}

function filterParams(filters: BackendFilter[], fields: ClusterFields) {
  const facetFilters: (string | string[])[] = [];
  const numericFilters: string[] = [];
  for (const filter of filters) {
    const { field } = filter;
    if ('values' in filter) {
      // A leading minus sign would exclude the value.
      const tests = filter.values.map((value) => `${field}:${String(value).replace(/^-/, '\\-')}`);
      facetFilters.push(...(filter.matchAll ? tests : [tests]));
      continue;
    }
    const { min, max } = filter;
    if (min !== undefined) numericFilters.push(`${field}>=${fields.toNumber(field, min, 'min')}`);
    if (max !== undefined) numericFilters.push(`${field}<=${fields.toNumber(field, max, 'max')}`);
  }
  return { facetFilters, numericFilters };
}

function shortened(query: string): string {
  return query.slice(0, new TextEncoder().encodeInto(query, new Uint8Array(MAX_QUERY_BYTES)).read);
}

function senderOf({ searchClient }: Partial<SearchCluster>): Send {
  if (typeof searchClient?.search === 'function') {
    return async (queries) => {
      try {
        return await searchClient.search(queries as never);
      } catch (error) {
        // Typesense's adapter caches a failure too, and would answer every retry with it.
        searchClient.clearCache?.();
        throw error;
      }
    };
  }
  throw new SitesiftError('option', '"searchClient" has no search method. Give the client itself.');
}

/** Asks the index which fields it can count, and gives a back end for it. */
export async function openCluster(
  cluster: Partial<SearchCluster>,
  signal?: AbortSignal,
  send: Send = senderOf(cluster),
): Promise<Backend> {
  const { indexName, sorts = {} } = cluster;
  if (!indexName) throw new SitesiftError('option', 'Give an "indexName" with "searchClient".');
  const name = `The search index "${indexName}"`;

  async function ask(indexName: string, queries: object[], signal: AbortSignal): Promise<Reply[]> {
    const common = { maxValuesPerFacet: MAX_FACET_VALUES, facetingAfterDistinct: true };
    const requests = queries.map((params) => ({ indexName, params: { ...common, ...params } }));
    const { results } = Object(await send(requests, signal)) as { results?: Reply[] };
    if (isReplies(results) && results?.length === queries.length) return results;
    throw new SitesiftError('format', `${name} gave no "results". Check its address and client.`);
  }

  const countsOnly = { page: 0, hitsPerPage: 0, analytics: false };
  const survey = { ...countsOnly, query: '', facets: ['*'], maxValuesPerFacet: SAMPLED_VALUES };
  const askForFields = async (signal: AbortSignal) =>
    new ClusterFields((await ask(indexName, [survey], signal))[0]);
  const fields = await call(name, askForFields, signal);

  async function search(request: BackendRequest): Promise<BackendResult> {
    const { filters, facets, ranges, sort, page, limit, signal } = request;
    const text = { query: shortened(request.query), advancedSyntax: true };
    const counted = [...new Set([...facets, ...ranges])];
    // A field whose values are alternatives is counted by a query of its own, without its filter.
    const apart = filters.filter(
      (filter) => counted.includes(filter.field) && !('values' in filter && filter.matchAll),
    );
    const queries = [
      {
        ...text,
        ...filterParams(filters, fields),
        page: page - 1,
        hitsPerPage: limit,
        highlightPreTag: OPEN,
        highlightPostTag: CLOSE,
        facets: counted.filter((field) => !apart.some((filter) => filter.field === field)),
      },
      ...apart.map((own) => {
        const others = filters.filter((filter) => filter !== own);
        return { ...text, ...filterParams(others, fields), ...countsOnly, facets: [own.field] };
      }),
    ];
    const replies = await ask(sorts[sort] ?? indexName!, queries, signal);
    const countsOf = (field: string) => replies[apart.findIndex((it) => it.field === field) + 1];
    const [{ nbHits, nbPages, hits }] = replies;
    return {
      total: nbHits,
      pages: nbPages,
      hits: hits?.map(toHit),
      facets: Object.fromEntries(facets.map((it) => [it, fields.valuesOf(it, countsOf(it))])),
      ranges: Object.fromEntries(
        ranges.flatMap((field) => {
          const bounds = fields.boundsOf(field, countsOf(field));
          return bounds ? [[field, bounds]] : [];
        }),
      ),
    };
  }

  const { facets, ranges, summaries, size } = fields;
  const supports = { facets, ranges, sorts: Object.keys(sorts), otherFilters: true };
  return { name, supports, size, summaries, search };
}
