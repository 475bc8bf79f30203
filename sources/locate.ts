/** Tells what a source is and how to request it. The elements use this before the engine loads. */
import { resolveUrl } from '../core/data/url.js';
import { SitesiftError } from '../core/errors.js';
import type { IndexOptions } from '../core/types.js';
import type { Network } from './types.js';

const SERVICE_URL = /^\s*(algolia|github):/;
/** No URL begins as JSON, XML or a script's assignment does. */
const FILE_TEXT = /^\s*(["[{<]|$|(var|let|const|window)\b[^/?]*=)/;

const STARTS_URL = String.raw`\.*/|https?:`;
const ENDS_URL = String.raw`\.(?:jsonl?|ndjson|js|xml|rss|atom|gz|db|sqlite3?|wasm)(?:\?\S*)?`;
const BETWEEN_URLS = new RegExp(`,?\\s+(?=${STARTS_URL})|(?<=${ENDS_URL}),?\\s+(?![\\s&])`, 'i');

/**
 * The URLs in a `src` attribute. A file's name may have a space in it, so a space separates two
 * only after a data file's extension, or before what can only start a URL.
 */
export const splitUrls = (text: string): string[] => text.trim().split(BETWEEN_URLS);

/** Whether a source names a service by its scheme, as `algolia://…` does. */
export const isServiceUrl = (source: unknown): source is string =>
  typeof source === 'string' && SERVICE_URL.test(source);

/** Whether a source is a URL to fetch, and not the data itself or a service. */
export const isFileUrl = (source: unknown): source is string | URL =>
  source instanceof URL ||
  (typeof source === 'string' && !FILE_TEXT.test(source) && !isServiceUrl(source));

/** What a relative URL means in a page, which may have a `<base>`, or in a worker. Node has none. */
export const pageUrl = (): string | undefined =>
  globalThis.document?.baseURI ?? globalThis.location?.href;

export function absoluteUrl(url: string | URL, base = pageUrl()): string {
  const resolved = resolveUrl(url, base);
  if (resolved) return resolved;
  throw new SitesiftError(
    'option',
    `"${String(url).slice(0, 200)}" is not a full URL. Give one, or an absolute baseUrl.`,
  );
}

/** The URL to request. A search API at its usual path refuses a request with no query; a file ignores it. */
export const requestUrl = (source: string | URL, baseUrl?: string | URL): string =>
  absoluteUrl(source, baseUrl ? absoluteUrl(baseUrl) : undefined).replace(
    /\/search(\.php)?$/,
    '$&?q=',
  );

/** The browser's `fetch` refuses to be called as a method of another object, so it is wrapped. */
export const networkOf = ({ fetch, signal }: IndexOptions): Network => ({
  fetch: (url, init) => (fetch ?? globalThis.fetch)(url, init),
  signal,
});
