import type { Format, Getter } from '../dataset.js';
import { nameGetter } from './keyed.js';
import { fromRoot, siteRoot } from './site-root.js';

/** Quartz: pages by their slug, in which a folder's page is `folder/index`. */
export const read: Format = (listing, { address }) => {
  const slugOf = nameGetter(listing);
  const url: Getter = (record) => fromRoot(slugOf(record).replace(/(^|\/)index$/, '$1'));
  return {
    base: siteRoot(address, 'static'),
    keys: { url, links: false, filePath: false },
    formats: { content: 'escaped' },
  };
};
