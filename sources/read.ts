import { isList, isRecord, type DataRecord } from '../core/data/keys.js';
import { SitesiftError } from '../core/errors.js';
import { loadChunk } from '../core/load-chunk.js';
import type { IndexOptions, Source } from '../core/types.js';
import { isSqlite, loadBackends, mayBeBackend } from './backends/detect.js';
import { download } from './download.js';
import { withEntityDecoder } from './entities.js';
import { readFormat } from './formats/detect.js';
import { decompress } from './gzip.js';
import { findListing } from './listing.js';
import { absoluteUrl, isFileUrl, isServiceUrl, networkOf, pageUrl, requestUrl } from './locate.js';
import { isBytes, parse } from './parse.js';
import { areSources, readSeveral } from './source-list.js';
import { XmlText } from './syntax/text.js';
import type {
  FormatRecords,
  OpenedSource,
  PiecesSource,
  RecordSource,
  SourceContext,
} from './types.js';

async function readData(data: unknown, context: SourceContext): Promise<FormatRecords> {
  if (data instanceof XmlText) {
    const { readFeed } = await loadChunk('feeds', () => import('./formats/feeds.js'));
    return readFeed(data.xml, context);
  }
  const listing = await findListing(data, context);
  const format = await readFormat(listing, context);
  return { ...format, records: format.records ?? listing.records };
}

async function readRecords(data: unknown, context: SourceContext): Promise<RecordSource> {
  const format = await readData(data, context);
  const { name, warnings } = context;
  const base = format.base ?? context.url ?? pageUrl();
  return withEntityDecoder({ kind: 'records', ...format, name, warnings, base });
}

function piecesSource(manifest: DataRecord, { name, url }: SourceContext): PiecesSource {
  if (url) return { kind: 'pieces', name, url, manifest };
  const problem = 'A manifest needs a baseUrl: the address that it is served at.';
  throw new SitesiftError('option', problem);
}

/** Tells what a source is by its scheme, or else by its content. A file's name is never used. */
async function readSource(source: unknown, options: IndexOptions): Promise<OpenedSource> {
  const baseUrl = options.baseUrl ? absoluteUrl(options.baseUrl) : undefined;
  const network = networkOf(options);
  let context: SourceContext = {
    name: baseUrl ?? 'The data',
    url: baseUrl,
    warnings: [],
    ...network,
  };
  let content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;

  if (isServiceUrl(source)) return (await loadBackends()).openService(source, context);
  if (isFileUrl(source)) {
    const file = await download(requestUrl(source, baseUrl), network);
    [content, context] = [file.bytes, { ...file.source, ...network }];
  }
  if (isBytes(content)) {
    const bytes = (content = await decompress(content, context.name));
    if (isSqlite(bytes)) return (await loadBackends()).openSqlite(bytes, context);
  }

  const data =
    typeof content === 'string' || isBytes(content) ? await parse(content, context) : content;
  if (isRecord(data) && typeof data.sitesift === 'number') return piecesSource(data, context);
  if (isRecord(data) && mayBeBackend(data)) {
    const backend = await (await loadBackends()).openBackend(data, context, baseUrl);
    if (backend) return backend;
  }
  return readRecords(data, context);
}

/** Reads one source, or an array of them. */
export async function readSources(
  source: Source,
  options: IndexOptions = {},
): Promise<OpenedSource[]> {
  const read = (each: unknown) => readSource(each, options);
  return isList(source) && areSources(source) ? readSeveral(source, read) : [await read(source)];
}
