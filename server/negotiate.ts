/** `fragment` is HTML for htmx to put into a page. */
export type Format = 'json' | 'fragment' | 'page';

/** Every header that the functions below read, so that caches store the variants separately. */
export const VARY =
  'Accept, HX-Request, HX-Boosted, HX-History-Restore-Request, Origin, Sec-Fetch-Site';

/** The q-value that an Accept header gives a type. Wildcards are ignored. */
function quality(accept: string, type: string): number {
  const range = accept.split(',').find((each) => each.split(';')[0].trim() === type);
  return range ? Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) : 0;
}

export function negotiateFormat({ headers }: Request, format?: 'json' | 'html'): Format {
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
 * The API's URL, for links in the requesting page. A proxy may have changed the scheme and host, so
 * the scheme is always omitted, and the host is included only for a cross-origin page.
 */
export function endpointFor({ url, headers }: Request): string {
  const { host, pathname } = new URL(url);
  const isCrossOrigin = headers.has('origin') && headers.get('sec-fetch-site') !== 'same-origin';
  return (isCrossOrigin ? `//${host}` : '') + pathname.replace(/^\/+/, '/');
}
