import type { Listing, Origin, Reading } from './dataset.js';
import { isRecord, keyId } from './keys.js';

const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value).map(keyId) : []);

/** Tells the format from the content, and gives what that format knows about the records. */
export async function recognise(listing: Listing, origin: Origin): Promise<Reading> {
  const { records, wrapper, names } = listing;
  if (wrapper.generator === 'sitesift') return { formats: { '*': 'text' } };

  const outer = names ? ['*'] : keysOf(wrapper).map((key) => `/${key}`);
  const inner = keysOf(records.find((record) => keysOf(record).length));
  // A mere list of pages with the commonest keys is no generator's own.
  const isPlain =
    !names &&
    outer.length < 2 &&
    !inner.includes('objectid') &&
    inner.some((key) => key === 'url' || key === 'permalink');
  if (isPlain) return {};
  const read = await (await import('./formats/index.js')).loadFormat([...outer, ...inner]);
  return read?.(listing, origin) ?? {};
}
