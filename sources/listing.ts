import type { Listing, Origin } from './dataset.js';
import { isList, isRecord } from '../core/data/keys.js';
import { parse } from './parse.js';

/** Whether a value is a list of records, or one encoded as JSON text. */
export const holdsRecords = (value: unknown): boolean =>
  isList(value) ? value.some(isRecord) : typeof value === 'string' && /^\s*\[\s*{/.test(value);

export const decodeList = async (list: unknown, origin: Origin): Promise<unknown[]> =>
  (typeof list === 'string' ? await parse(list, origin) : list) as unknown[];

/** Finds the records in parsed data. An array, bare or in one wrapper, needs no more code. */
export async function findListing(data: unknown, origin: Origin): Promise<Listing> {
  const wrapper = isRecord(data) ? data : {};
  const lists = (isRecord(data) ? Object.values(data) : [data]).filter(holdsRecords);
  // An object with content of its own may be one record, and its list a mere field.
  return lists.length === 1 && !wrapper.content
    ? { records: await decodeList(lists[0], origin), wrapper }
    : (await import('./shapes.js')).searchForListing(data, origin);
}
