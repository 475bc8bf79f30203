import { SitesiftError } from '../core/errors.js';
import { Pace } from '../core/pace.js';
import type { Origin } from './dataset.js';
import { checkSize } from '../core/data/limits.js';

/** A download is given up after this long with nothing. Ticks are counted, as a busy page skips some. */
const STALL_SECONDS = 15;

/** Counts the chunks of all downloads, since one may be waiting its turn behind the others. */
let arrivals = 0;

/** Reads a stream to its end, and gives up as soon as it passes the size limit. */
export async function readStream(
  stream: ReadableStream<Uint8Array> | null,
  name: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const pace = new Pace();
  let size = 0;
  await stream?.pipeTo(
    new WritableStream({
      async write(chunk) {
        checkSize((size += chunk.length), name);
        chunks.push(chunk);
        arrivals++;
        // From a cache, the chunks would all come in one task.
        if (pace.isDue()) await pace.rest();
      },
    }),
  );
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  if (pace.isDue()) await pace.rest();
  return bytes;
}

/**
 * Gets a URL's bytes, however slowly they come, unless they stop coming. The origin's address is
 * the one reached after any redirect.
 *
 * @param cache By default a copy is checked with the server, as an index changes with each deploy.
 */
export async function download(
  url: string | URL,
  signal?: AbortSignal,
  cache: RequestCache = 'no-cache',
): Promise<{ bytes: Uint8Array<ArrayBuffer>; origin: Origin }> {
  signal?.throwIfAborted();
  const name = String(url);
  const request = new AbortController();
  const end = () => request.abort();
  signal?.addEventListener('abort', end, { signal: request.signal });
  let seen = arrivals;
  let silence = 0;
  const watch = setInterval(() => {
    if (seen < arrivals) silence = 0;
    else if (++silence === STALL_SECONDS) end();
    seen = arrivals;
  }, 1000);

  try {
    const response = await fetch(url, { signal: request.signal, cache });
    if (!response.ok) {
      throw new SitesiftError(
        'http',
        `${name} answered with HTTP ${response.status}. Check the address, and that the site publishes this file.`,
      );
    }
    checkSize(Number(response.headers.get('content-length')), name);
    const contentType = response.headers.get('content-type');
    return {
      bytes: await readStream(response.body, name),
      origin: { name, address: response.url || name, contentType, signal, warnings: [] },
    };
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof SitesiftError) throw cause;
    const cure = request.signal.aborted
      ? 'The server stalled. Try again.'
      : name.startsWith('file:')
        ? 'Serve it over HTTP, or pass the data itself.'
        : 'Check the connection, and CORS if it is on another origin.';
    throw new SitesiftError('network', `${name} could not be fetched. ${cure}`, { cause });
  } finally {
    clearInterval(watch);
    end();
  }
}
