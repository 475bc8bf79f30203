import { SitesiftError } from '../core/errors.js';

const MAX_MEGABYTES = 256;
const MAX_DEPTH = 64;

export function checkSize(bytes: number, name: string): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20) {
    throw new SitesiftError(
      'limit',
      `${name} is larger than the limit of ${MAX_MEGABYTES} MB. Index less text.`,
    );
  }
}

export function checkDepth(depth: number, name: string): void {
  if (depth > MAX_DEPTH) {
    throw new SitesiftError(
      'limit',
      `${name} is nested deeper than the limit of ${MAX_DEPTH} levels. Flatten it.`,
    );
  }
}
