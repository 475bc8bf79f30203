import type { Format } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { nameGetter } from './keyed.js';
import { fromRoot, siteRoot } from './site-root.js';

/** Quartz: an object of pages, keyed by slug. A folder's page is `folder/index`. */
export const readQuartz: Format = (listing, source) => {
  const slugOf = nameGetter(listing);
  const url: Getter = (record) => fromRoot(slugOf(record).replace(/(^|\/)index$/, '$1'));
  return {
    base: siteRoot(source.url, 'static'),
    keys: { url, links: false, filePath: false },
    formats: { content: 'escaped' },
  };
};
