/** `fragment` is HTML for htmx to put into a page. */
export type Form = 'json' | 'fragment' | 'page';

/** Every header that the functions below read, so that a cache keeps the answers apart. */
export const VARY =
  'Accept, HX-Request, HX-Boosted, HX-History-Restore-Request, Origin, Sec-Fetch-Site';

/** How much a client wants a type that it names. A wildcard does not count. */
function quality(accept: string, type: string): number {
  const range = accept.split(',').find((each) => each.split(';')[0].trim() === type);
  return range ? Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) : 0;
}

export function formFor({ headers }: Request, format?: 'json' | 'html'): Form {
  if (format === 'json') return 'json';
  if (headers.has('hx-request')) {
    const replacesPage = headers.has('hx-boosted') || headers.has('hx-history-restore-request');
    return replacesPage ? 'page' : 'fragment';
  }
  const accept = headers.get('accept')?.toLowerCase() ?? '';
  const prefersHtml = quality(accept, 'text/html') > quality(accept, 'application/json');
  return format === 'html' || prefersHtml ? 'page' : 'json';
}

/**
 * This API's address, as a link in the page that asked. A proxy may have changed the scheme and
 * the host, so the first is never named, and the second only for a page on another origin.
 */
export function endpointFor({ url, headers }: Request): string {
  const { host, pathname } = new URL(url);
  const isForeign = headers.has('origin') && headers.get('sec-fetch-site') !== 'same-origin';
  return (isForeign ? `//${host}` : '') + pathname.replace(/^\/+/, '/');
}
