import type { Backend } from './types.js';
import { SitesiftError } from '../../core/errors.js';
import { isCount, toNumber } from '../../core/data/checks.js';
import type { DataRecord, Dataset, Origin } from '../dataset.js';
import { isList, isRecord } from '../../core/data/keys.js';

async function open(data: DataRecord, { address, signal }: Origin): Promise<Backend | undefined> {
  if (typeof data.search === 'function') {
    if (isRecord(data.supports) && data.name) return data as unknown as Backend;
    throw new SitesiftError(
      'option',
      'A back end needs "name" and "supports". Give a search client as { searchClient, indexName }.',
    );
  }
  if (isRecord(data.searchClient)) return (await import('./cluster.js')).openCluster(data, signal);
  const pageSize = toNumber(data.per_page);
  if (!address || !isList(data.results) || !isCount(pageSize) || !pageSize) return undefined;
  return (await import('./search-api.js')).openSearchApi(address, pageSize, signal);
}

/**
 * Opens what `mayBeBackend` picked out, loading only that back end's code. Undefined if it is
 * ordinary data after all.
 *
 * @param here The `baseUrl`, or else the page's address.
 */
export async function connect(
  data: DataRecord,
  origin: Origin,
  here?: string,
): Promise<Dataset | undefined> {
  const backend = await open(data, origin);
  // An API's host may serve nothing else, whereas a database lies among its site's pages.
  const base = data.results ? (here ?? origin.address) : (origin.address ?? here);
  return backend && { name: backend.name, records: [], warnings: [], base, backend };
}
