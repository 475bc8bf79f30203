import type { Format } from '../dataset.js';

/**
 * Each format, by the keys that tell it apart, as `keyId` spells them: `/key` is a key of the
 * wrapper, `key` one of the first record, and `*` means that the records are an object's values.
 * The first match wins.
 */
const FORMATS: Record<string, () => Promise<{ read: Format }>> = {
  '/<xml>': () => import('./xml.js'),
  '/documentstore': () => import('./elasticlunr.js'),
  '/version /items': () => import('./json-feed.js'),
  '/hasnext /pageno': () => import('./hugo-pages.js'),
  '/docs location page': () => import('./documenter.js'),
  '/docs location text': () => import('./mkdocs.js'),
  '/requests action body': () => import('./algolia-batch.js'),
  'hierarchy objectid': () => import('./docsearch.js'),
  'objectid href section text': () => import('./quarto.js'),
  'doc relurl': () => import('./just-the-docs.js'),
  'ref body excerpt': () => import('./unescaped.js'),
  'uri breadcrumb': () => import('./unescaped.js'),
  '* data title': () => import('./hextra.js'),
  '* links content': () => import('./quartz.js'),
  '*': () => import('./keyed.js'),
};

/** Undefined if these are the keys of no known format. */
export async function loadFormat(marks: string[]): Promise<Format | undefined> {
  const signature = Object.keys(FORMATS).find((keys) =>
    keys.split(' ').every((key) => marks.includes(key)),
  );
  return signature ? (await FORMATS[signature]()).read : undefined;
}
