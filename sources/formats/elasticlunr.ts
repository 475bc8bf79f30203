import { SitesiftError } from '../../core/errors.js';
import type { Format } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { isRecord, pick, pickText, type DataRecord } from '../../core/data/keys.js';

/** The documents that an elasticlunr dump stores, by their reference. */
export function documentsOf(dump: unknown, name: string): DataRecord {
  const store = pick(dump, 'documentStore');
  const docs = pick(store, 'docs');
  const records = isRecord(docs) ? Object.values(docs) : [];
  if (pick(store, 'save') === false || (records.length && !records.some(isRecord))) {
    throw new SitesiftError(
      'format',
      `${name} is an elasticlunr index without its documents. Build it with saveDocument(true).`,
    );
  }
  return isRecord(docs) ? docs : {};
}

/** An elasticlunr dump, as Zola writes. Only its stored documents are read. */
export const readElasticlunr: Format = ({ wrapper }, { name }) => {
  const records = Object.values(documentsOf(wrapper, name));
  const ref = pickText(wrapper, 'ref') || 'id';
  const url: Getter = (record) =>
    pickText(record, ref).includes('/') ? pick(record, ref) : pick(record, 'url');
  // The `lang` here is a name such as "English", not a language tag.
  return { records, lang: undefined, keys: { url }, formats: { content: 'escaped' } };
};
