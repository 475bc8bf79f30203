import { selectedValues } from '../../core/facets/values.js';
import { withChoice } from '../../core/store.js';
import { isSort } from '../options.js';
import type { SavedSearch, UrlFormat } from './sync.js';

/** Keeps a made-up URL from asking for every hit of a large site at once. */
const MAX_PAGES = 100;

const sectionsOf = ({ filters }: SavedSearch): string[] =>
  selectedValues(filters.section).map(String);

/**
 * The URL of `<site-search>`: `?q=text&q.section=blog&q.sort=date:desc&q.pages=2`. It holds nothing
 * without a query, and never adds a history entry. `page` is the number of pages on screen.
 *
 * @param defaults The search that the view started with. The URL names only what differs from it.
 */
export function searchFormat(
  name: string,
  defaults: SavedSearch,
  current: () => SavedSearch,
): UrlFormat {
  const [sectionName, sortName, pagesName] = [`${name}.section`, `${name}.sort`, `${name}.pages`];
  const hasQuery = (params: URLSearchParams): boolean => Boolean(params.get(name)?.trim());

  return {
    current,

    toParams(search) {
      const { query, sort, page } = search;
      if (!query.trim()) return { [name]: [], [sectionName]: [], [sortName]: [], [pagesName]: [] };
      const sections = sectionsOf(search);
      const hasDefaultSections = sections.join() === sectionsOf(defaults).join();
      return {
        [name]: [query],
        // An empty value says that the visitor removed the default section.
        [sectionName]: hasDefaultSections ? [] : sections.length > 0 ? sections : [''],
        [sortName]: sort === defaults.sort ? [] : [sort],
        [pagesName]: page > 1 ? [String(page)] : [],
      };
    },

    read(params, isFirst) {
      if (isFirst && !hasQuery(params)) return current();
      const section = withChoice(
        defaults.filters.section,
        params.getAll(sectionName).filter(Boolean),
      );
      const sort = params.get(sortName);
      return {
        query: params.get(name) ?? '',
        filters: { ...defaults.filters, ...(params.has(sectionName) && { section }) },
        sort: isSort(sort) ? sort : defaults.sort,
        page: Math.min(Math.max(Math.floor(Number(params.get(pagesName))) || 1, 1), MAX_PAGES),
      };
    },

    historyMethod: (changed) => (Object.keys(changed).length > 0 ? 'replaceState' : undefined),

    // Choosing a hit closes a dropdown or modal, and coming back to the page opens it again.
    reopens: hasQuery,
  };
}
