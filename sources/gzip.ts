import { SitesiftError } from '../core/errors.js';
import { readStream } from './download.js';

/** No text begins with these three bytes, and no piece of an index. */
const isGzip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

/** Unpacks bytes if they are gzip. A small file can unpack to gigabytes, so the size limit holds. */
export async function decompress(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  const stream = new Response(bytes.slice()).body!.pipeThrough(new DecompressionStream('gzip'));
  return readStream(stream, name).catch((cause: unknown) => {
    if (cause instanceof SitesiftError) throw cause;
    const message = `${name} is a damaged gzip file. Compress it again.`;
    throw new SitesiftError('format', message, { cause });
  });
}
