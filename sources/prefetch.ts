import { isFileUrl, requestUrl } from './locate.js';
import type { Fetch, Network } from './types.js';

/**
 * Starts to fetch the files among some sources, so that they download while the engine does.
 *
 * @param network Its signal drops the requests that nothing has taken over.
 * @returns A `fetch` for `openIndex`, which hands over each of those responses once.
 */
export function prefetch(sources: unknown[], network: Network, baseUrl?: string | URL): Fetch {
  const { fetch, signal } = network;
  const started = new Map<string, { response: Promise<Response>; request: AbortController }>();
  signal?.addEventListener('abort', () => started.forEach(({ request }) => request.abort()));

  for (const source of new Set(sources.filter(isFileUrl))) {
    const request = new AbortController();
    try {
      const url = requestUrl(source, baseUrl);
      const response = fetch(url, { cache: 'no-cache', signal: request.signal });
      // A failure is reported by whoever takes the response.
      response.catch(() => {});
      started.set(url, { response, request });
    } catch {
      // `openIndex` explains a bad URL.
    }
  }

  return (url, init) => {
    const early = started.get(url);
    if (!early) return fetch(url, init);
    started.delete(url);
    init.signal?.addEventListener('abort', () => early.request.abort());
    return early.response;
  };
}
