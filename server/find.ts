import type { SearchIndex, SearchResult } from '../core/types.js';
import { SORTS, type ApiRequest } from './parameters.js';

export type SearchOutcome = Pick<SearchResult, 'hits' | 'total' | 'pages' | 'relaxed'>;

const NO_RESULTS: SearchOutcome = { hits: [], total: 0, pages: 0, relaxed: false };

/** The API asks for two characters, but one is a whole word in Chinese, Japanese or Korean. */
export const isLongEnough = (query = ''): boolean => query.length > 1 || query >= '\u2e80';

/** A back end without sections would reject the filter, whereas a local index finds nothing. */
async function canFilterBySection(index: SearchIndex): Promise<boolean> {
  const { supports } = await index.search({ limit: 0 });
  return !supports || supports.otherFilters || supports.facets.includes('section');
}

export async function findPages(
  index: SearchIndex,
  parameters: ApiRequest,
): Promise<SearchOutcome> {
  const { query, section, sort, page, limit, relaxed } = parameters;
  if (!isLongEnough(query)) return NO_RESULTS;
  if (section && !(await canFilterBySection(index))) return NO_RESULTS;
  const filters = section ? { section: [section] } : {};
  const result = await index.search({ query, filters, sort: SORTS[sort], page, limit });
  if (result.relaxed && !relaxed) return NO_RESULTS;
  // Past the end the engine returns the last page, so a paging client would never stop.
  return result.page === page ? result : { ...result, hits: [] };
}

export async function findSections(index: SearchIndex): Promise<string[]> {
  const { facets } = await index.search({ facets: ['section'], limit: 0 });
  // A back end that has no sections leaves the facet out.
  const { section = [] } = facets;
  return section.map(({ value }) => String(value)).sort(new Intl.Collator('en').compare);
}
