import { isRecord, keyId, pickText } from '../../core/data/keys.js';
import { loadChunk } from '../../core/load-chunk.js';
import type { Format, Listing } from '../types.js';

type Reader = keyof typeof import('./readers.js');

/** The keys that tell a format apart, as `keyId` spells them. */
interface Signature {
  wrapper?: string[];
  /** Of the first record. */
  record?: string[];
  /** Whether the records must be the values of an object. */
  isKeyed?: true;
}

/** The first match wins. */
const FORMATS: [Signature, Reader][] = [
  [{ wrapper: ['documentstore'] }, 'readElasticlunr'],
  [{ wrapper: ['docurls', 'index'] }, 'readMdBook'],
  [{ wrapper: ['version', 'items'] }, 'readJsonFeed'],
  [{ wrapper: ['hasnext', 'pageno'] }, 'readHugoPages'],
  [{ wrapper: ['docs'], record: ['location', 'page'] }, 'readDocumenter'],
  [{ wrapper: ['docs'], record: ['location', 'text'] }, 'readMkDocs'],
  [{ wrapper: ['requests'], record: ['action', 'body'] }, 'readAlgoliaBatch'],
  [{ record: ['objectid', '_plaintext'] }, 'readSynced'],
  [{ record: ['hierarchy', 'objectid'] }, 'readDocSearch'],
  [{ record: ['objectid', 'href', 'section', 'text'] }, 'readQuarto'],
  [{ record: ['doc', 'relurl'] }, 'readJustTheDocs'],
  [{ record: ['ref', 'body', 'excerpt'] }, 'readUnescaped'],
  [{ record: ['uri', 'breadcrumb'] }, 'readUnescaped'],
  [{ isKeyed: true, record: ['data', 'title'] }, 'readHextra'],
  [{ isKeyed: true, record: ['links', 'content'] }, 'readQuartz'],
  [{ isKeyed: true }, 'readKeyed'],
];

const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value).map(keyId) : []);

/** A bare list of pages with the commonest keys comes from a site's own template. */
function isPlainList({ records: [first], wrapper, names }: Listing): boolean {
  if (names || Object.keys(wrapper).length > 1) return false;
  const keys = keysOf(first);
  return !keys.includes('objectid') && (keys.includes('url') || keys.includes('permalink'));
}

function readerOf({ records, wrapper, names }: Listing): Reader | undefined {
  const wrapperKeys = keysOf(wrapper);
  const recordKeys = keysOf(records.find((record) => keysOf(record).length));
  const matches = ({ wrapper = [], record = [], isKeyed }: Signature) =>
    (!isKeyed || names) &&
    wrapper.every((key) => wrapperKeys.includes(key)) &&
    record.every((key) => recordKeys.includes(key));
  return FORMATS.find(([signature]) => matches(signature))?.[1];
}

/** Tells the format from the content, and gives what that format knows about the records. */
export const readFormat: Format = async (listing, context) => {
  const { wrapper } = listing;
  if (wrapper.generator === 'sitesift') return { lang: wrapper.lang, formats: { '*': 'text' } };
  if (isPlainList(listing)) return {};
  const lang = pickText(wrapper, 'lang') || pickText(wrapper, 'language');
  const reader = readerOf(listing);
  if (!reader) return { lang };
  const readers = await loadChunk('readers', () => import('./readers.js'));
  return { lang, ...(await readers[reader](listing, context)) };
};
