import { isDeepStrictEqual } from 'node:util';

export interface AlgoliaRecord {
  objectID: string;
  [key: string]: unknown;
}

/** By objectID. */
export type Records = Map<string, AlgoliaRecord>;

export interface Plan {
  added: AlgoliaRecord[];
  updated: AlgoliaRecord[];
  removed: AlgoliaRecord[];
  unchanged: AlgoliaRecord[];
}

/** The size as Algolia measures it: the UTF-8 bytes of compact JSON. */
export const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));

/** Whether sending a record would change nothing. The order of keys does not count. */
export const isUnchanged = (record: AlgoliaRecord, remote: Records): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(record)), remote.get(record.objectID));

export function planChanges(local: Records, remote: Records): Plan {
  const removed = [...remote.values()].filter(({ objectID }) => !local.has(objectID));
  const plan: Plan = { added: [], updated: [], removed, unchanged: [] };
  for (const record of local.values()) {
    if (!remote.has(record.objectID)) plan.added.push(record);
    else plan[isUnchanged(record, remote) ? 'unchanged' : 'updated'].push(record);
  }
  return plan;
}
