/**
 * Every request of the extension goes through here, and only to an origin that the user chose.
 * ESLint forbids the global `fetch` elsewhere; pass `gatedFetch` to whatever opens a source.
 */
import { isTimeout, withDeadline } from '../../core/deadline.js';
import { originOf } from '../urls.js';
import { BlockedError, UnreachableError } from './errors.js';
import { fetchThroughTab } from './through-tab.js';

export const MAX_CONCURRENT_REQUESTS = 4;
const TIMEOUT_SECONDS = 60;

/** Each allowed origin, with the ID of a tab that shows it, if there is one. */
const allowedOrigins = new Map<string, number | undefined>();

/** Allows requests to the origin of a URL, through a tab that shows it if one is given. */
export function allowOrigin(url: string, tabId?: number): void {
  allowedOrigins.set(originOf(url), tabId ?? allowedOrigins.get(originOf(url)));
}

const isRedirect = ({ type, status }: Response): boolean =>
  type === 'opaqueredirect' || (status >= 300 && status < 400);

/** The URLs that hosts commonly redirect to: with or without a final slash, or without `.html`. */
function likelyRedirects(url: string): string[] {
  const { origin, pathname, search } = new URL(url);
  const paths = [
    pathname.replace(/(?<=\/[^/.]+)$/, '/'),
    pathname.replace(/(?<=.)\/$|((?<=\/)index)?\.html$/, ''),
  ];
  return paths.filter((path) => path !== pathname).map((path) => origin + path + search);
}

/** An extension cannot see a redirect's target before following it, so it guesses the target. */
async function fetchDirectly(url: string, init: RequestInit): Promise<Response> {
  for (const target of [url, ...likelyRedirects(url)]) {
    // eslint-disable-next-line no-restricted-globals -- This is the gate.
    const response = await fetch(target, { ...init, redirect: 'manual' }).catch((cause) => {
      init.signal?.throwIfAborted();
      throw new UnreachableError(url, cause);
    });
    if (response.ok || (target === url && !isRedirect(response))) return response;
  }
  throw new BlockedError(url);
}

/** The `fetch` for `openIndex`, `readSources` and `download`, which detect stalls themselves. */
export async function gatedFetch(url: string, init: RequestInit = {}): Promise<Response> {
  if (!allowedOrigins.has(originOf(url))) throw new BlockedError(url);
  init = { cache: 'no-cache', ...init };
  init.signal?.throwIfAborted();
  const tabId = allowedOrigins.get(originOf(url));
  const response =
    tabId === undefined ? undefined : await fetchThroughTab(tabId, url, init, TIMEOUT_SECONDS);
  init.signal?.throwIfAborted();
  return response ?? fetchDirectly(url, init);
}

/** Fetches through the gate and reads the response. The time limit also covers the body. */
export function fetchAndRead<T>(
  url: string,
  init: RequestInit & { signal: AbortSignal },
  read: (response: Response) => Promise<T>,
): Promise<T> {
  return withDeadline({ seconds: TIMEOUT_SECONDS, signal: init.signal }, async (signal) =>
    read(await gatedFetch(url, { ...init, signal })),
  ).catch((error: unknown) => {
    throw isTimeout(error) ? new UnreachableError(url, error) : error;
  });
}
