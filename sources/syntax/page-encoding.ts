import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { charsetOf, decode, decodeAs } from './encodings.js';

/** How far to look for a charset. The standard says 1,024 bytes, but real pages need more. */
const HEAD_BYTES = 8192;

const DECLARATION = /<(?:meta\s[^>]*?charset|\?xml\s[^>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)/i;

/** The first bytes of the byte-order marks, which win over any declaration. */
const BOM_STARTS = [0xef, 0xfe, 0xff];

/** Decodes a page as a browser would: by its BOM, its header, its `<meta>`, or else a guess. */
export function decodePage(bytes: Uint8Array, source: SourceInfo): string {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  const charset = charsetOf(source) ?? DECLARATION.exec(head.replace(/<!--.*?-->/gs, ''))?.[1];
  const isLegacy = charset && !/^utf/i.test(charset) && !BOM_STARTS.includes(bytes[0]);
  const html = (isLegacy ? decodeAs(charset, bytes) : undefined) ?? decode(bytes, source);
  if (html.slice(0, HEAD_BYTES).includes('\0') && !/^\s*</.test(html)) {
    throw new SitesiftError('format', 'It is a binary file, not HTML. Remove or exclude it.');
  }
  return html;
}
