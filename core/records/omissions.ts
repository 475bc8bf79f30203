/** Warnings about what a collection leaves out. Few sources need them, so they load apart. */
import type { Dataset } from '../../sources/dataset.js';
import { isRecord } from '../data/keys.js';

export function skippedRecords({ name, records }: Dataset): string {
  const count = records.filter((record) => !isRecord(record)).length;
  const first = records.findIndex((record) => !isRecord(record)) + 1;
  return `${name}: skipped ${count} record(s) that are not objects, first record ${first}.`;
}

export const unsearchedFields = (limit: number): string =>
  `Only the first ${limit} text fields are searched. Leave some out with the fields option.`;
