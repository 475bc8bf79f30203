import { SitesiftError } from '../core/errors.js';
import type { IndexOptions, Source } from '../core/types.js';
import { mayBeBackend, withQuery } from './backends/detect.js';
import type { DataRecord, Dataset, Origin } from './dataset.js';
import { download } from './download.js';
import { isList, isRecord } from '../core/data/keys.js';
import { findListing } from './listing.js';
import { isBytes, parse } from './parse.js';
import { recognise } from './recognise.js';
import { resolveUrl } from '../core/data/url.js';

/** No URL to fetch begins as JSON, XML, a service's address or an assignment does. */
const FILE_TEXT = /^\s*(["[{<]|$|algolia:|github:|(var|let|const|window)\b[^/?]*=)/;

function requireUrl(url: string | URL, base: string | undefined): string {
  const resolved = resolveUrl(url, base);
  if (resolved) return resolved;
  throw new SitesiftError(
    'option',
    `"${String(url).slice(0, 200)}" is not a full URL. Give one, or an absolute baseUrl.`,
  );
}

async function readSource(source: unknown, { baseUrl, signal }: IndexOptions): Promise<Dataset> {
  // What a relative URL means in a page, which may have a `<base>`, or a worker. Not in Node.
  const here: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href;
  const address = baseUrl ? requireUrl(baseUrl, here) : undefined;
  let origin: Origin = { name: address ?? 'The data', address, signal, warnings: [] };
  let content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (source instanceof URL || (typeof source === 'string' && !FILE_TEXT.test(source))) {
    ({ bytes: content, origin } = await download(
      withQuery(requireUrl(source, address ?? here)),
      signal,
    ));
  }
  const data =
    typeof content === 'string' || isBytes(content) ? await parse(content, origin) : content;
  if (isRecord(data) && typeof data.sitesift === 'number') {
    return { ...origin, records: [], base: origin.address, manifest: data };
  }
  const connected =
    isRecord(data) &&
    mayBeBackend(data) &&
    (await (await import('./backends/connect.js')).connect(data, origin, address ?? here));
  if (connected) return connected;
  const listing = await findListing(data, origin);
  const reading = await recognise(listing, origin);
  return { ...origin, ...listing, ...reading, base: reading.base ?? origin.address ?? here };
}

/** Reads one source, or an array of them. */
export async function readSources(source: Source, options: IndexOptions = {}): Promise<Dataset[]> {
  const read = (each: unknown) => readSource(each, options);
  // No source has a `url` of its own, and most records have.
  if (isList(source) && !(source[0] as DataRecord | undefined)?.url) {
    const { areSources, readSeveral } = await import('./several.js');
    if (areSources(source)) return readSeveral(source, read);
  }
  return [await read(source)];
}
