/** The XML formats. With the XML parser they are one chunk, which is fetched only for XML. */
import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo, FormatRecords } from '../types.js';
import { parseXml, type XmlElement } from '../syntax/xml.js';
import { readAtom } from './atom.js';
import { readHexo } from './hexo.js';
import { renameByNamespace } from './namespaces.js';
import { readRss } from './rss.js';

/** Each XML format, by its root element. */
const READERS = new Map<string, (root: XmlElement, source: SourceInfo) => FormatRecords>([
  ['rss', readRss],
  ['rdf:rdf', readRss],
  ['feed', readAtom],
  ['search', readHexo],
]);

export function readFeed(xml: string, source: SourceInfo): FormatRecords {
  const root = parseXml(xml, source);
  renameByNamespace(root);
  const reader = READERS.get(root.name);
  if (reader) return reader(root, source);
  const problem = /^(urlset|sitemapindex)$/.test(root.name)
    ? 'is a sitemap, which has no titles or text'
    : `is XML whose root is <${root.name.slice(0, 40)}>`;
  throw new SitesiftError(
    'format',
    `${source.name} ${problem}. Give a JSON index, an RSS or Atom feed, or Hexo's search.xml.`,
  );
}
