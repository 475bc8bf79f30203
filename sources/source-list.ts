import { SitesiftError } from '../core/errors.js';
import { isList, isRecord, keyId, pick, pickText } from '../core/data/keys.js';
import { hidesItsRecords, holdsRecords } from './listing.js';
import { isBytes } from './parse.js';
import type { OpenedSource } from './types.js';

/** Fewer names than in listing.ts, since a record can have `results` or `entries` of its own. */
const USUAL_LIST = /^(pages|posts|items|docs|records|hits|data)$/;

/** Tells `{ pages: […] }`, and a generator's index, from a record with lists or objects in it. */
function isWrapper(item: unknown): boolean {
  if (!isRecord(item)) return false;
  if (hidesItsRecords(item) || pick(pick(item, 'data'), 'page_no')) return true;
  const isFeed = pickText(item, 'version').includes('jsonfeed.org');
  if (!isFeed && ['title', 'name', 'url', 'id'].some((key) => pick(item, key))) return false;
  const entries = Object.entries(item);
  const isKeyed =
    entries.length > 0 && entries.every(([, value]) => pick(value, 'title') !== undefined);
  return (
    (isKeyed && entries.some(([key]) => /\/|^0$|^index$/.test(key))) ||
    entries.some(([key, value]) =>
      USUAL_LIST.test(keyId(key))
        ? holdsRecords(value) || (entries.length === 1 && isList(value) && !value.length)
        : holdsRecords(value) && entries.length === 1,
    )
  );
}

/** An object of plain values is a record. An object that is a source has records inside it. */
const isFlatRecord = (item: unknown): boolean =>
  isRecord(item) &&
  !isFile(item) &&
  Object.values(item).some(Boolean) &&
  !Object.values(item).some((value) => isRecord(value) || holdsRecords(value));

const isFile = (item: unknown): boolean =>
  item instanceof URL || item instanceof ArrayBuffer || isBytes(item);

const isSource = (item: unknown): boolean =>
  typeof item === 'string' || isList(item) || isWrapper(item);

/** Whether an array holds sources. One stray string among records is only a bad record. */
export const areSources = (items: unknown[]): boolean =>
  !(isRecord(items[0]) && items[0].url) &&
  !isFlatRecord(items[0]) &&
  (items.some(isFile) || (items.some(isSource) && items.every((item) => !item || isSource(item))));

/** Reads all the sources at once. If any can be read, a failure of another is only a warning. */
export async function readSeveral(
  sources: unknown[],
  read: (source: unknown) => Promise<OpenedSource>,
): Promise<OpenedSource[]> {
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
      ? { kind: 'records', name: '', records: [], warnings: [result.message] }
      : result,
  );
}
