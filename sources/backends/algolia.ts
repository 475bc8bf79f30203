import type { Backend } from './types.js';
import { readAddress } from './address.js';
import { fetchJson } from './call.js';
import { openCluster } from './cluster.js';
import { withDeadline } from '../../core/deadline.js';

const EXAMPLE = 'algolia://APP_ID/INDEX?key=SEARCH_KEY';
const SORT = /:(asc|desc)$/;
/** How long a host may take before the next one is tried. */
const HOST_SECONDS = 2;

/** The nearest data centre, and then the cluster's three machines, from a random one on. */
export function hostsOf(appId: string): string[] {
  const first = Math.floor(Math.random() * 3);
  const spares = [0, 1, 2].map((n) => `https://${appId}-${((first + n) % 3) + 1}.algolianet.com`);
  return [`https://${appId}-dsn.algolia.net`, ...spares];
}

/** The one call of Algolia's client that searching needs, and unlike it, one that can be cancelled. */
function searcher(appId: string, key: string, hosts: string[]) {
  // Credentials in the address and a plain text body spare the browser a preflight.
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
      const send = (signal: AbortSignal) => fetchJson(url, { method: 'POST', body, signal });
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
export function openAlgolia(address: string, signal?: AbortSignal): Promise<Backend> {
  const isKnown = (name: string) => name === 'key' || name === 'host' || SORT.test(name);
  const { path, params, refuse } = readAddress(address, isKnown, EXAMPLE);
  const [appId, indexName] = path;
  const key = params.get('key');
  if (path.length !== 2 || !/^[a-z\d]+$/i.test(appId)) {
    throw refuse('needs an application ID and an index');
  }
  if (!key) throw refuse('needs a search-only key');

  const hosts = params.has('host') ? params.getAll('host') : hostsOf(appId);
  const send = searcher(appId, key, hosts);
  const sorts = Object.fromEntries([...params].filter(([name]) => SORT.test(name)));
  return openCluster({ indexName, sorts }, signal, send);
}
