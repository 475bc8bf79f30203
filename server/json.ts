import { nameOf } from '../core/pieces/format.js';
import type { Leaf } from '../core/query/query.js';
import { collect } from '../core/records/collect.js';
import type { Fields, Hit } from '../core/types.js';
import { pick } from '../core/data/keys.js';
import { withEntityDecoder } from '../sources/entities.js';
import { ftsQuery, parsedQuery, scoredLeaves } from './explain.js';
import type { SearchOutcome } from './find.js';
import { highlighted } from './markup.js';
import type { ApiRequest } from './parameters.js';
import { markSummary } from './summary.js';

function idOf({ record, url }: Hit): string {
  const own = [pick(record, 'id'), pick(record, 'objectID'), url].find(
    (id): id is string | number => typeof id === 'number' || (typeof id === 'string' && id !== ''),
  );
  return String(own ?? nameOf(new TextEncoder().encode(JSON.stringify(record))));
}

/** Extracts the summary and categories from a hit's record, since a hit does not include them. */
async function readRecord({ record }: Hit, fields: Fields = {}) {
  const dataset = await withEntityDecoder({ name: 'A hit', records: [record], warnings: [] });
  const collection = await collect([dataset], { fields: { ...fields, content: false } });
  const valuesOf = (role: string): string[] =>
    collection.pages
      .flatMap((_, page) => collection.reader(role)?.valuesOf(page) ?? [])
      .map(String);
  return { summary: valuesOf('summary').join(' '), categories: valuesOf('categories') };
}

async function resultOf(hit: Hit, leaves: Leaf[], fields?: Fields): Promise<object> {
  const { summary, categories } = await readRecord(hit, fields);
  return {
    id: idOf(hit),
    title: hit.title,
    title_highlighted: highlighted(hit.titleParts).text,
    url: hit.url,
    summary,
    summary_highlighted: highlighted(markSummary(summary, hit, leaves)).text,
    content_snippet: highlighted(hit.snippet).text,
    date: hit.date ?? '',
    section: hit.section ?? '',
    tags: hit.tags,
    categories,
    // The API has SQLite's convention, where lower is better.
    relevance: -hit.score,
    relevance_score: Math.round(hit.score * 100) / 100,
  };
}

export async function searchJson(
  { query = '', page, limit }: ApiRequest,
  { hits, total, pages, relaxed }: SearchOutcome,
  fields?: Fields,
): Promise<object> {
  const leaves = scoredLeaves(query);
  return {
    results: await Promise.all(hits.map((hit) => resultOf(hit, leaves, fields))),
    total,
    page,
    per_page: limit,
    total_pages: pages,
    query,
    parsed_query: parsedQuery(query),
    fts_query: ftsQuery(query),
    relaxed,
  };
}
