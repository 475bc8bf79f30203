import { SitesiftError } from '../core/errors.js';
import type { Dataset } from './dataset.js';
import { isList, isRecord, keyId, pick } from './keys.js';
import { holdsRecords } from './listing.js';
import { isBytes } from './parse.js';

/** Tells `{ pages: […] }` from a record that has a list among its fields. */
function isWrapper(item: unknown): boolean {
  if (!isRecord(item)) return false;
  const isRecordLike = ['title', 'name', 'url', 'id'].some((key) => pick(item, key) !== undefined);
  // A JSON Feed has a title of its own.
  if (isRecordLike && !pick(item, 'version')) return false;
  const entries = Object.entries(item);
  return entries.some(
    ([key, value]) =>
      (entries.length === 1 || /^(pages|posts|items|docs|records|hits|data)$/.test(keyId(key))) &&
      (holdsRecords(value) || (isList(value) && !value.length)),
  );
}

const isFile = (item: unknown): boolean =>
  item instanceof URL || item instanceof ArrayBuffer || isBytes(item);

const isSource = (item: unknown): boolean =>
  typeof item === 'string' || isList(item) || isWrapper(item);

/** Whether an array holds sources. One stray string among records is only a bad record. */
export const areSources = (items: unknown[]): boolean =>
  items.some(isFile) || (items.some(isSource) && items.every((item) => !item || isSource(item)));

/** Reads them all at once. While any can be read, the rest fail with only a warning. */
export async function readSeveral(
  sources: unknown[],
  read: (source: unknown) => Promise<Dataset>,
): Promise<Dataset[]> {
  const results = await Promise.all(
    sources.map((source) =>
      read(source).catch((error: unknown) => {
        if (error instanceof SitesiftError) return error;
        throw error;
      }),
    ),
  );
  if (results.every((result) => result instanceof SitesiftError)) {
    const messages = new Set(results.slice(0, 5).map(({ message }) => message));
    throw new SitesiftError(results[0].code, [...messages].join(' '), { cause: results[0] });
  }
  return results.map((result) =>
    result instanceof SitesiftError
      ? { name: '', records: [], warnings: [result.message] }
      : result,
  );
}
