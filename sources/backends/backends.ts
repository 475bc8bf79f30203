/** Opens each kind of back end. All of them are one chunk, which only their users fetch. */
import { isCount, toNumber } from '../../core/data/checks.js';
import { isList, isRecord, type DataRecord } from '../../core/data/keys.js';
import { SitesiftError } from '../../core/errors.js';
import { pageUrl } from '../locate.js';
import type { BackendSource, RecordSource, SourceContext } from '../types.js';
import { openAlgolia } from './algolia.js';
import { openCluster } from './cluster.js';
import { openGitHub } from './github/open.js';
import { openSearchApi } from './search-api.js';
import { openBlogsearch } from './sqlite/blogsearch.js';
import type { Backend } from './types.js';

export { backendIndex } from './backend-index.js';

const sourceOf = (backend: Backend, base = pageUrl()): BackendSource => ({
  kind: 'backend',
  name: backend.name,
  backend,
  base,
});

/** Opens an `algolia:` or `github:` URL. A repository that is read whole gives its records. */
export async function openService(
  url: string,
  context: SourceContext,
): Promise<BackendSource | RecordSource> {
  const opened = await (/^\s*algolia:/.test(url) ? openAlgolia : openGitHub)(url, context);
  return 'kind' in opened ? opened : sourceOf(opened, context.url);
}

export async function openSqlite(bytes: Uint8Array, file: SourceContext): Promise<BackendSource> {
  return sourceOf(await openBlogsearch(bytes, file.name), file.url);
}

/** Opens what `mayBeBackend` picked out. Undefined if it is ordinary data after all. */
export async function openBackend(
  data: DataRecord,
  context: SourceContext,
  baseUrl?: string,
): Promise<BackendSource | undefined> {
  const { url, signal } = context;
  if (typeof data.search === 'function') {
    if (isRecord(data.supports) && data.name) return sourceOf(data as unknown as Backend, url);
    throw new SitesiftError(
      'option',
      'A back end needs "name" and "supports". Give a search client as { searchClient, indexName }.',
    );
  }
  if (isRecord(data.searchClient)) return sourceOf(await openCluster(data, signal), url);

  const pageSize = toNumber(data.per_page);
  if (!url || !isList(data.results) || !isCount(pageSize) || !pageSize) return undefined;
  const api = await openSearchApi(url, pageSize, context);
  // An API's host may serve nothing else, so its links belong to the site that shows them.
  return api && sourceOf(api, baseUrl ?? pageUrl() ?? url);
}
