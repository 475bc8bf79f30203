import type { Listing, Origin, Reading } from './dataset.js';
import { isRecord, keyId } from '../core/data/keys.js';

/** A mere list of pages with the commonest keys is no generator's own. */
function isPlain({ records: [first], wrapper, names }: Listing): boolean {
  if (names || !isRecord(first) || Object.keys(wrapper).length > 1) return false;
  const keys = Object.keys(first).map(keyId);
  return !keys.includes('objectid') && (keys.includes('url') || keys.includes('permalink'));
}

/** Tells the format from the content, and gives what that format knows about the records. */
export async function recognise(listing: Listing, origin: Origin): Promise<Reading> {
  const { generator, lang } = listing.wrapper;
  if (generator === 'sitesift') return { lang, formats: { '*': 'text' } };
  return isPlain(listing) ? {} : (await import('./formats/index.js')).readFormat(listing, origin);
}
