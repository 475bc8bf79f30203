import { SitesiftError } from '../core/errors.js';
import type { Origin } from './dataset.js';
import { checkSize } from './limits.js';

/** Reads a stream to its end, and gives up as soon as it passes the size limit. */
export async function readStream(
  stream: ReadableStream<Uint8Array> | null,
  name: string,
): Promise<Uint8Array> {
  const reader = stream?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      checkSize((size += chunk.length), name);
    }
  } finally {
    // This rejects only if the stream has failed, which `read` has already reported.
    reader?.cancel().catch(() => {});
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** Gets a URL's bytes. The origin's address is the one reached after any redirect. */
export async function download(
  url: string,
  signal?: AbortSignal,
): Promise<{ bytes: Uint8Array; origin: Origin }> {
  try {
    // A cached copy is checked with the server, since an index changes with every deploy.
    const response = await fetch(url, { signal, cache: 'no-cache' });
    const { headers } = response;
    if (!response.ok) {
      throw new SitesiftError(
        'http',
        `${url} answered with HTTP ${response.status}. Check the address, and that the site publishes this file.`,
      );
    }
    checkSize(Number(headers.get('content-length')), url);
    const charset = headers.get('content-type')?.match(/charset="?([\w-]+)/i)?.[1];
    return {
      bytes: await readStream(response.body, url),
      origin: { name: url, address: response.url || url, charset, signal, warnings: [] },
    };
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof SitesiftError) throw cause;
    const cure = url.startsWith('file:')
      ? 'Serve it over HTTP, or pass the data itself.'
      : 'Check the connection, and CORS if it is on another origin.';
    throw new SitesiftError('network', `${url} could not be fetched. ${cure}`, { cause });
  }
}
