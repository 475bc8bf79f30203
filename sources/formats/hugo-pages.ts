import { toNumber } from '../../core/data/checks.js';
import type { Format, Listing } from '../types.js';
import { pick } from '../../core/data/keys.js';
import { checkPageCount, readAllPages } from '../paging.js';

const PAGES_AT_ONCE = 6;

const numberOf = ({ wrapper }: Listing): number => toNumber(pick(wrapper, 'page_no')) || 1;

/** A list that Hugo paginates: `list/index.json` is followed by `list/page/2/index.json`. */
export const readHugoPages: Format = async (listing, source) => {
  const url = (source.url ?? '').replace(/[?#].*/, '');
  const fileStart = url.lastIndexOf('/') + 1;
  const file = url.slice(fileStart);
  // A site may rename the `page` folder. The URL of any page but the first shows its name.
  const later = numberOf(listing) > 1 ? /[^/]+\/(?=\d+\/$)/.exec(url.slice(0, fileStart)) : null;
  const prefix = later ? url.slice(0, later.index) + later[0] : `${url.slice(0, fileStart)}page/`;

  const next = (page: Listing): string[] => {
    const hasNext = pick(page.wrapper, 'has_next');
    if (hasNext !== true && hasNext !== 'true') return [];
    const total = toNumber(pick(page.wrapper, 'total_pages')) || 0;
    checkPageCount(total, source.name);
    const length = Math.max(1, Math.min(PAGES_AT_ONCE, total - numberOf(page)));
    return Array.from({ length }, (_, at) => `${prefix}${numberOf(page) + at + 1}/${file}`);
  };
  return { records: await readAllPages(listing, source, { next, identify: numberOf }) };
};
