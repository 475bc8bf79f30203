/** Algolia's multi-query endpoint and Typesense's multi-search, after their OpenAPI files. */
import { countBy, find, highlight, posts, wordsOf } from '../posts.js';
import { KEY, refuse } from './service.js';

const FACETS = ['section', 'tags', 'price', 'date'];
/** Noon, so that a bound on a day must cover the whole day. */
const records = posts.map((post) => ({ ...post, date: Date.parse(post.date) / 1000 + 43_200 }));

const holds = (record, field, value) => [record[field]].flat().map(String).includes(value);

function sorted(found, field, direction) {
  return field
    ? found.sort((a, b) => (a[field] - b[field]) * (direction === 'asc' ? 1 : -1))
    : found;
}

function statsOf(found, field) {
  const numbers = found.map((record) => record[field]).filter(Number.isFinite);
  return numbers.length ? { min: Math.min(...numbers), max: Math.max(...numbers) } : undefined;
}

function algoliaQuery({ indexName, params, ...flat }, among, reachable) {
  const { query = '', page = 0, hitsPerPage = 20, facets = [], ...rest } = { ...flat, ...params };
  const [name, field, direction] = indexName.split('_');
  if (name !== 'posts') refuse(404, { message: `Index ${indexName} does not exist`, status: 404 });
  if (Buffer.byteLength(query) > 512) refuse(400, { message: 'Query too long', status: 400 });

  const passesFacet = (record) => (filter) => {
    const [, field, not, value] = /^(.+?):(-?)\\?(.*)$/.exec(filter);
    return holds(record, field, value) === !not;
  };
  const passesBound = (record) => (filter) => {
    const [, field, operator, bound] = /^(\w+)([<>]=)(-?[\d.]+)$/.exec(filter);
    return operator === '<=' ? record[field] <= +bound : record[field] >= +bound;
  };
  const words = wordsOf(query);
  const found = sorted(find(words, among), field, direction).filter(
    (record) =>
      (rest.facetFilters ?? []).every((any) => [any].flat().some(passesFacet(record))) &&
      (rest.numericFilters ?? []).every(passesBound(record)),
  );
  if (page * hitsPerPage >= reachable) return { hits: [], nbHits: 0, nbPages: 0, page };

  const { highlightPreTag: open = '<em>', highlightPostTag: close = '</em>' } = rest;
  const marked = (text) => ({ value: highlight(text, words, open, close), matchLevel: 'full' });
  const counted = FACETS.filter((field) => facets.includes(field) || facets.includes('*'));
  const byField = (valueOf) => Object.fromEntries(counted.map((it) => [it, valueOf(found, it)]));
  return {
    hits: found.slice(page * hitsPerPage, (page + 1) * hitsPerPage).map((record) => ({
      ...record,
      objectID: record.url,
      _highlightResult: { title: marked(record.title), content: marked(record.content) },
    })),
    nbHits: found.length,
    nbPages: hitsPerPage && Math.ceil(Math.min(found.length, reachable) / hitsPerPage),
    page,
    facets: byField(countBy),
    facets_stats: byField(statsOf),
  };
}

export const algolia =
  (among = records, reachable = 1000) =>
  ({ pathname, searchParams }, { headers, body }) => {
    const given = (name) => searchParams.get(name) ?? headers[name];
    if (given('x-algolia-api-key') !== KEY || given('x-algolia-application-id') !== 'APP') {
      refuse(403, { message: 'Invalid Application-ID or API key', status: 403 });
    }
    if (pathname !== '/1/indexes/*/queries') refuse(404, { message: 'Path not supported' });
    return { results: JSON.parse(body).requests.map((it) => algoliaQuery(it, among, reachable)) };
  };

function typesenseSearch({ q, filter_by, facet_by, sort_by = '', page = 1, per_page = 10 }) {
  const passes = (record) => (filter) => {
    const [, field, operator, operand] = /^(\w+):([<>]?=)\[?(.*?)\]?$/.exec(filter);
    const [min, max] = operand.split('..');
    if (max) return record[field] >= +min && record[field] <= +max;
    if (operator !== '=') return operator === '<=' ? record[field] <= +min : record[field] >= +min;
    return operand.split(',').some((value) => holds(record, field, value.replaceAll('`', '')));
  };
  const counted = facet_by === '*' ? FACETS : (facet_by?.split(',') ?? []);
  const stray = counted.find((field) => !FACETS.includes(field));
  if (stray) return { code: 404, error: `Could not find a facet field named \`${stray}\`.` };

  const words = wordsOf(q);
  const found = sorted(find(words, records), ...sort_by.split(':')).filter((record) =>
    (filter_by?.split(' && ') ?? []).every(passes(record)),
  );
  const marked = (text) => ({ snippet: highlight(text, words, '<mark>', '</mark>') });
  return {
    found: found.length,
    page,
    request_params: { q, per_page },
    hits: found.slice((page - 1) * per_page, page * per_page).map((record) => ({
      document: { ...record, id: record.url },
      highlight: { title: marked(record.title), content: marked(record.content) },
      text_match: 100,
    })),
    facet_counts: counted.map((field) => ({
      field_name: field,
      counts: Object.entries(countBy(found, field)).map(([value, count]) => ({ value, count })),
      stats: { total_values: 1, ...statsOf(found, field) },
    })),
  };
}

export function typesense({ pathname, searchParams }, { headers, body }) {
  if ((searchParams.get('x-typesense-api-key') ?? headers['x-typesense-api-key']) !== KEY) {
    refuse(401, { message: 'Forbidden - a valid `x-typesense-api-key` header must be sent.' });
  }
  if (pathname !== '/multi_search') refuse(404, { message: 'Not Found' });
  return { results: JSON.parse(body).searches.map(typesenseSearch) };
}
