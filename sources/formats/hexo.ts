import type { Reading } from '../dataset.js';
import type { XmlElement } from '../syntax/xml.js';

const listOf = (entry: XmlElement, name: string): string[] =>
  entry.all(name).flatMap((list) => list.children.map(({ value }) => value));

/** Hexo's `search.xml`. Its content is labelled HTML even where it is text, so is left to inference. */
export function readHexo(root: XmlElement): Reading {
  const records = root.all('entry').map((entry) => ({
    title: entry.first('title'),
    // With its root at `/`, the plugin may write `//2024/…`, which would name a host.
    url: (entry.first('url') ?? entry.all('link')[0]?.attribute('href'))?.replace(
      /^\/\/(?![^/]*\.)/,
      '/',
    ),
    content: entry.first('content'),
    categories: listOf(entry, 'categories'),
    tags: listOf(entry, 'tags'),
  }));
  return { records };
}
