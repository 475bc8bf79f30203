import { loadChunk } from '../core/load-chunk.js';
import { decompress } from './gzip.js';
import { Scheduler } from '../core/scheduler.js';
import type { SourceInfo } from './types.js';
import { checkSize } from '../core/data/limits.js';

/** Bytes from another realm, such as a frame, are no instance of this realm's `Uint8Array`. */
export const isBytes = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value);

/** Turns a file's bytes or text into data. Only what is not strict UTF-8 JSON loads more code. */
export async function parse(content: Uint8Array | string, source: SourceInfo): Promise<unknown> {
  checkSize(content.length, source.name);
  if (isBytes(content)) content = await decompress(content, source.name);
  let data: unknown;
  try {
    const text = isBytes(content)
      ? new TextDecoder('utf-8', { fatal: true }).decode(content)
      : content;
    // Parsing cannot be cut into slices, so it gets a task of its own.
    await new Scheduler().yield();
    data = JSON.parse(text);
  } catch {
    const { parseAnySyntax } = await loadChunk(
      'any-syntax',
      () => import('./syntax/any-syntax.js'),
    );
    data = parseAnySyntax(content, source);
  }
  // Hugo encodes JSON a second time inside a script element.
  return typeof data === 'string' && /^\s*["[{]/.test(data) ? parse(data, source) : data;
}
