import { Pace } from '../core/pace.js';
import type { Origin } from './dataset.js';
import { checkSize } from '../core/data/limits.js';

/** Bytes from another realm, such as a frame, are no instance of this realm's `Uint8Array`. */
export const isBytes = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value);

/** Turns a file's bytes or text into data. Only what is not strict UTF-8 JSON loads more code. */
export async function parse(content: Uint8Array | string, origin: Origin): Promise<unknown> {
  checkSize(content.length, origin.name);
  let data: unknown;
  try {
    const text = isBytes(content)
      ? new TextDecoder('utf-8', { fatal: true }).decode(content)
      : content;
    // Parsing cannot be cut into slices, so it gets a task of its own.
    await new Pace().rest();
    data = JSON.parse(text);
  } catch {
    data = await (await import('./syntax/any-syntax.js')).parseAnySyntax(content, origin);
  }
  // Hugo encodes JSON a second time inside a script element.
  return typeof data === 'string' && /^\s*["[{]/.test(data) ? parse(data, origin) : data;
}
