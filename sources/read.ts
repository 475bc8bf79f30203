import { SitesiftError } from '../core/errors.js';
import type { IndexOptions, Source } from '../core/types.js';
import type { Dataset } from './dataset.js';

async function download(url: string, signal?: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal }).catch((cause: unknown) => {
    signal?.throwIfAborted();
    throw new SitesiftError('network', `Could not reach ${url}. Check the address.`, { cause });
  });
  if (response.ok) return response.text();
  throw new SitesiftError('http', `${url} answered ${response.status}. Check the address.`);
}

function recordsIn(data: unknown, name: string): unknown[] {
  if (data instanceof Uint8Array) data = new TextDecoder().decode(data);
  try {
    while (typeof data === 'string') data = JSON.parse(data);
  } catch (cause) {
    throw new SitesiftError('format', `${name} is not JSON. Check its template.`, { cause });
  }
  if (Array.isArray(data)) return data;
  const list: unknown = Object.values(data ?? {}).find(
    (value) => Array.isArray(value) || (typeof value === 'string' && value.startsWith('[')),
  );
  if (list) return recordsIn(list, name);
  throw new SitesiftError('format', `${name} holds no records. Give an array of objects.`);
}

export async function readSources(source: Source, options: IndexOptions = {}): Promise<Dataset[]> {
  const base = options.baseUrl?.toString() ?? globalThis.location?.href;
  if (source instanceof URL || (typeof source === 'string' && !/^\s*["[{]/.test(source))) {
    const url = new URL(source, base).href;
    const records = recordsIn(await download(url, options.signal), url);
    return [{ records, base: url, warnings: [] }];
  }
  return [{ records: recordsIn(source, 'The data'), base, warnings: [] }];
}
