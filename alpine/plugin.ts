import { siteSearch, type AlpineLike, type SiteSearchOptions } from './site-search.js';

/** Starts the components that failed because Alpine ran before `siteSearch` was registered. */
function restartFailed(Alpine: AlpineLike): void {
  const selector = `[${Alpine.prefixed('data')}*="siteSearch"]`;
  for (const element of document.querySelectorAll<HTMLElement>(selector)) {
    const data = Alpine.$data(element) as object;
    const hasFailed = '$el' in data && !('hits' in data && 'toggle' in data);
    if (!hasFailed) continue;
    Alpine.destroyTree(element);
    Alpine.initTree(element);
  }
}

/** For `Alpine.plugin()`: registers `siteSearch(...)` for `x-data`. */
export default function sitesift(Alpine: AlpineLike): void {
  Alpine.data('siteSearch', (options?: SiteSearchOptions) => siteSearch(Alpine, options));
  restartFailed(Alpine);
}
