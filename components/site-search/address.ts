import { selectedValues } from '../../core/facets/values.js';
import { readParams, writeParams } from '../shared/url-state.js';
import type { Filters } from '../../core/types.js';

/** Keeps a made-up address from asking for every hit of a large site at once. */
const MAX_PAGES = 100;

/** The part of a search that an address holds. */
export interface Place {
  query: string;
  filters: Filters;
  sort: string;
  /** How many pages the list has been extended to. */
  pages: number;
}

export interface Address {
  /** Puts a search in the address; with no query, takes it out. */
  write(place: Place): void;
}

/**
 * Keeps a search in the page's address, as `?q=text&q.section=blog&q.sort=date:desc&q.pages=2`.
 *
 * @param defaults What the element was given. An address names only what differs from it.
 * @param restore Called at the start if the address holds a search, and when Back changes it.
 */
export function address(
  name: string,
  defaults: Place,
  restore: (place: Place) => void,
  signal: AbortSignal,
): Address {
  const [sectionName, sortName, pagesName] = ['section', 'sort', 'pages'].map(
    (key) => `${name}.${key}`,
  );
  const sectionsOf = ({ filters }: Place): string[] => selectedValues(filters.section).map(String);

  function read(): Place {
    const params = readParams();
    const sections = params.getAll(sectionName).filter(Boolean);
    return {
      query: params.get(name) ?? '',
      filters: { ...defaults.filters, ...(params.has(sectionName) && { section: sections }) },
      sort: /^(relevance|.+:(asc|desc))$/.exec(params.get(sortName) ?? '')?.[0] ?? defaults.sort,
      pages: Math.min(Math.max(Math.floor(Number(params.get(pagesName))) || 1, 1), MAX_PAGES),
    };
  }

  function paramsOf(place: Place): Record<string, string | string[]> {
    const query = place.query.trim() && place.query;
    const sections = sectionsOf(place);
    const isDefault = sections.join() === sectionsOf(defaults).join();
    return {
      [name]: query,
      [sectionName]: !query || isDefault ? '' : sections.length > 0 ? sections : [''],
      [sortName]: query && place.sort !== defaults.sort ? place.sort : '',
      [pagesName]: query && place.pages > 1 ? `${place.pages}` : '',
    };
  }

  /** Only news is passed on, either way: the address may by now be that of a page being swapped in. */
  let known = JSON.stringify(paramsOf({ ...defaults, query: '' }));
  const isNews = (place: Place): boolean => known !== (known = JSON.stringify(paramsOf(place)));

  function follow(event?: Event): void {
    const place = read();
    const isBack = (event as PageTransitionEvent | undefined)?.persisted;
    if (isNews(place) || (isBack && place.query)) restore(place);
  }

  addEventListener('popstate', follow, { signal });
  addEventListener('pageshow', follow, { signal });
  follow();
  return {
    write(place) {
      if (isNews(place)) writeParams(paramsOf(place));
    },
  };
}
