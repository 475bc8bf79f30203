import type { Format } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { isList, pick } from '../../core/data/keys.js';
import { documentsOf } from './elasticlunr.js';
import { nameGetter } from './keyed.js';
import { fromRoot } from './site-root.js';

/** mdBook: an elasticlunr dump with a document for each heading, and their links beside it. */
export const readMdBook: Format = ({ wrapper }, { name }) => {
  const documents = documentsOf(pick(wrapper, 'index'), name);
  const records = Object.values(documents);
  const numberOf = nameGetter({ records, wrapper, names: Object.keys(documents) });
  const links = pick(wrapper, 'doc_urls');
  const url: Getter = (record) => {
    const link = isList(links) && links[Number(numberOf(record))];
    return typeof link === 'string' ? fromRoot(link) : undefined;
  };
  return { records, keys: { url, breadcrumbs: false }, formats: { '*': 'text' } };
};
