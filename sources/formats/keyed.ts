import type { Format, Listing } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { pick } from '../../core/data/keys.js';

/** Gives a function that finds a record's key in the object that holds the records. */
export function nameGetter({ records, names = [] }: Listing): (record: unknown) => string {
  const nameOf = new Map(records.map((record, at) => [record, names[at]]));
  return (record) => nameOf.get(record) ?? '';
}

/** An object of records. If its keys are URLs, they are the links of records that have none. */
export const readKeyed: Format = (listing) => {
  if (!listing.names?.some((name) => /\/|\.html?$/.test(name))) return {};
  const nameOf = nameGetter(listing);
  const url: Getter = (record) =>
    ['url', 'uri', 'permalink', 'href'].map((key) => pick(record, key)).find(Boolean) ??
    nameOf(record);
  return { keys: { url } };
};
