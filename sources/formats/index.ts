import type { Format, Listing, Origin, Reading } from '../dataset.js';
import { isRecord, keyId, pickText } from '../../core/data/keys.js';

/**
 * Each format, by the keys that tell it apart, as `keyId` spells them: `/key` is a key of the
 * wrapper, `key` one of the first record, and `*` means that the records are an object's values.
 * The first match wins.
 */
const FORMATS: Record<string, () => Promise<{ read: Format }>> = {
  '/<xml>': () => import('./xml.js'),
  '/documentstore': () => import('./elasticlunr.js'),
  '/docurls /index': () => import('./mdbook.js'),
  '/version /items': () => import('./json-feed.js'),
  '/hasnext /pageno': () => import('./hugo-pages.js'),
  '/docs location page': () => import('./documenter.js'),
  '/docs location text': () => import('./mkdocs.js'),
  '/requests action body': () => import('./algolia-batch.js'),
  'objectid _plaintext': () => import('./synced.js'),
  'hierarchy objectid': () => import('./docsearch.js'),
  'objectid href section text': () => import('./quarto.js'),
  'doc relurl': () => import('./just-the-docs.js'),
  'ref body excerpt': () => import('./unescaped.js'),
  'uri breadcrumb': () => import('./unescaped.js'),
  '* data title': () => import('./hextra.js'),
  '* links content': () => import('./quartz.js'),
  '*': () => import('./keyed.js'),
};

const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value).map(keyId) : []);

/** Reads a listing as the first format that it has the keys of, if there is one. */
export async function readFormat(listing: Listing, origin: Origin): Promise<Reading> {
  const { records, wrapper, names } = listing;
  const marks = new Set([
    ...(names ? ['*'] : keysOf(wrapper).map((key) => `/${key}`)),
    ...keysOf(records.find((record) => keysOf(record).length)),
  ]);
  const [, load] =
    Object.entries(FORMATS).find(([keys]) => keys.split(' ').every((key) => marks.has(key))) ?? [];
  const lang = pickText(wrapper, 'lang') || pickText(wrapper, 'language');
  return { lang, ...(await (await load?.())?.read(listing, origin)) };
}
