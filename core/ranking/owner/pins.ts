import type { Matches } from '../../modes/matcher.js';
import { fold } from '../../text/fold.js';
import type { Pin } from '../../types.js';
import type { RuleContext } from './context.js';

const queryKey = (query: string): string => fold(query).replace(/\s+/g, ' ').trim();

/** Makes the function that gives the URLs pinned to a query. */
export function pinnedUrls(pins: Pin[]): (query: string) => string[] {
  const urlsByQuery = new Map<string, string[]>();
  for (const { query, urls } of pins) {
    for (const key of [query].flat().map(queryKey)) {
      urlsByQuery.set(key, [...(urlsByQuery.get(key) ?? []), ...urls]);
    }
  }
  return (query) => (pins.length > 0 && urlsByQuery.get(queryKey(query))) || [];
}

/** The pages at these URLs, in their order and each once. */
export async function pinnedPages(urls: string[], context: RuleContext): Promise<number[]> {
  const lookup = urls.length > 0 && (await context.urls());
  if (!lookup) return [];
  const pages = urls.flatMap((url) => {
    const found = lookup.pagesAt(url).slice(0, 1);
    if (found.length === 0) context.warnings.push(`A pin names ${url}, but no page is there.`);
    return found;
  });
  return [...new Set(pages)];
}

/**
 * Makes the pinned pages matches.
 *
 * @param isShown Whether any of them passes the filters. If so the query has an answer, and the
 * closest pages of a relaxed search are only related to it.
 */
export function withPinned(matches: Matches, pinned: number[], isShown: boolean): Matches {
  const others = (pages: ArrayLike<number> = []) =>
    Array.from(pages).filter((page) => !pinned.includes(page));
  const [pages, related] = [others(matches.pages), others(matches.related)];
  return matches.relaxed && isShown
    ? { ...matches, pages: pinned, related: [...pages, ...related], relaxed: false }
    : { ...matches, pages: [...pinned, ...pages], related };
}
