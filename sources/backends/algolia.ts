import type { Backend } from './types.js';
import { parseSort } from '../../core/query/sort.js';
import { parseServiceUrl } from './service-url.js';
import type { Fetch, Network } from '../types.js';
import { fetchJson } from './call.js';
import { openCluster } from './cluster.js';
import { withDeadline } from '../../core/deadline.js';

const EXAMPLE = 'algolia://APP_ID/INDEX?key=SEARCH_KEY';
/** How long a host may take before the next one is tried. */
const HOST_SECONDS = 2;

/** The nearest data centre, and then the cluster's three machines, from a random one on. */
export function hostsOf(appId: string): string[] {
  const first = Math.floor(Math.random() * 3);
  const spares = [0, 1, 2].map((n) => `https://${appId}-${((first + n) % 3) + 1}.algolianet.com`);
  return [`https://${appId}-dsn.algolia.net`, ...spares];
}

/** Sends queries as Algolia's client would, but can be cancelled, which the client cannot. */
function searcher(appId: string, key: string, hosts: string[], fetch: Fetch) {
  // Credentials in the URL and a plain text body spare the browser a preflight.
  const query = new URLSearchParams({
    'x-algolia-application-id': appId,
    'x-algolia-api-key': key,
  });
  let current = 0;

  return async (queries: { indexName: string; params: object }[], signal: AbortSignal) => {
    const requests = queries.map(({ indexName, params }) => ({ indexName, ...params }));
    const body = JSON.stringify({ requests });
    const first = current;
    for (let tried = 1; ; tried++) {
      const url = `${hosts[current].replace(/\/$/, '')}/1/indexes/*/queries?${query}`;
      const send = (signal: AbortSignal) => fetchJson(fetch, url, { method: 'POST', body, signal });
      if (tried === hosts.length) return send(signal);
      try {
        return await withDeadline({ seconds: HOST_SECONDS, signal }, send);
      } catch (error) {
        const { response } = error as { response?: Response };
        if (signal.aborted || (response && response.status < 500)) throw error;
        current = (first + tried) % hosts.length;
      }
    }
  };
}

/** Opens `algolia://APP_ID/INDEX?key=…&price:asc=REPLICA`. */
export function openAlgolia(url: string, { fetch, signal }: Network): Promise<Backend> {
  const isKnown = (name: string) => name === 'key' || name === 'host' || !!parseSort(name);
  const { path, params, refuse } = parseServiceUrl(url, isKnown, EXAMPLE);
  const [appId, indexName] = path;
  const key = params.get('key');
  if (path.length !== 2 || !/^[a-z\d]+$/i.test(appId)) {
    throw refuse('needs an application ID and an index');
  }
  if (!key) throw refuse('needs a search-only key');

  const hosts = params.has('host') ? params.getAll('host') : hostsOf(appId);
  const send = searcher(appId, key, hosts, fetch);
  const sorts = Object.fromEntries([...params].filter(([name]) => parseSort(name)));
  return openCluster({ indexName, sorts }, signal, send);
}
