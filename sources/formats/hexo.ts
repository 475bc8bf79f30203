import type { FormatRecords } from '../types.js';
import type { XmlElement } from '../syntax/xml.js';

const listOf = (entry: XmlElement, name: string): string[] =>
  entry.all(name).flatMap((list) => list.children.map(({ value }) => value));

function linkOf(entry: XmlElement): string | undefined {
  const link = entry.first('url') ?? entry.all('link')[0]?.attributes.href;
  // Early versions of hexo-generator-searchdb escape the slashes too.
  const path = link?.includes('/') ? link : link?.replace(/%2F/gi, '/');
  // With its root at `/`, the plugin may write `//2024/…`, which would name a host.
  return path?.replace(/^\/\/(?![^/]*\.)/, '/');
}

/** Hexo's `search.xml`. It labels even plain text as HTML, so the format is inferred. */
export function readHexo(root: XmlElement): FormatRecords {
  const records = root.all('entry').map((entry) => ({
    title: entry.first('title'),
    url: linkOf(entry),
    content: entry.first('content'),
    categories: listOf(entry, 'categories'),
    tags: listOf(entry, 'tags'),
  }));
  return { records };
}
