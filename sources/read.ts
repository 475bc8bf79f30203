import { SitesiftError } from '../core/errors.js';
import type { IndexOptions, Source } from '../core/types.js';
import { mayBeBackend, withQuery } from './backends/detect.js';
import type { Dataset, Origin } from './dataset.js';
import { download } from './download.js';
import { isList, isRecord, pickText } from './keys.js';
import { findListing, holdsRecords } from './listing.js';
import { isBytes, parse } from './parse.js';
import { recognise } from './recognise.js';
import { resolveUrl } from './url.js';

/** No URL to fetch begins as JSON, XML, a service's address or an assignment does. */
const FILE_TEXT = /^\s*(["[{<]|$|algolia:|github:|(var|let|const|window)\b[^/?]*=)/;

/** What a relative URL means here, which honours a page's `<base>`. Undefined in Node. */
function currentAddress(): string | undefined {
  try {
    return globalThis.location && new Request('').url;
  } catch {
    return location.href;
  }
}

function requireUrl(url: string | URL, base: string | undefined): string {
  const resolved = resolveUrl(url, base);
  if (resolved) return resolved;
  throw new SitesiftError(
    'option',
    `"${String(url).slice(0, 200)}" is not a full URL. Give one, or an absolute baseUrl.`,
  );
}

async function readSource(source: unknown, { baseUrl, signal }: IndexOptions): Promise<Dataset> {
  const here = currentAddress();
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
    return { name: origin.name, records: [], base: origin.address, warnings: [], manifest: data };
  }
  const connected =
    isRecord(data) &&
    mayBeBackend(data) &&
    (await (await import('./backends/connect.js')).connect(data, origin, address ?? here));
  if (connected) return connected;
  const listing = await findListing(data, origin);
  const { base, ...reading } = await recognise(listing, origin);
  return {
    name: origin.name,
    records: listing.records,
    base: base ?? origin.address ?? here,
    lang: pickText(listing.wrapper, 'lang') || pickText(listing.wrapper, 'language'),
    warnings: origin.warnings,
    ...reading,
  };
}

/** A source is a string, a URL, bytes or a list, or has objects in it. */
const isFlatRecord = (item: unknown): boolean =>
  isRecord(item) &&
  Object.values(isBytes(item) ? {} : item).some(Boolean) &&
  !Object.values(item).some((value) => isRecord(value) || holdsRecords(value));

/** Reads one source, or an array of them. */
export async function readSources(source: Source, options: IndexOptions = {}): Promise<Dataset[]> {
  const read = (each: unknown) => readSource(each, options);
  if (isList(source) && source.length && !isFlatRecord(source[0])) {
    const { areSources, readSeveral } = await import('./several.js');
    if (areSources(source)) return readSeveral(source, read);
  }
  return [await read(source)];
}
