import type { DataRecord } from '../../core/data/keys.js';
import type { Getter } from '../../core/records/dataset.js';
import type { SourceInfo, FormatRecords } from '../types.js';
import { escapeTags } from '../../core/html/tags.js';
import type { XmlElement } from '../syntax/xml.js';
import { resolveUrl } from '../../core/data/url.js';
import { imageOf } from './rss.js';

/** Each element has its own `type`, so plain text is escaped and the whole field read as HTML. */
function htmlOf(element: XmlElement | undefined): string | undefined {
  if (!element) return undefined;
  const isHtml = element.attributes.type?.includes('html') || element.children.length;
  return isHtml ? element.value : escapeTags(element.value);
}

function baseOf(element: XmlElement, outer: string | undefined): string | undefined {
  const base = element.attributes['xml:base'];
  return (base && resolveUrl(base, outer)) || outer;
}

function linkOf(entry: XmlElement, base: string | undefined): string | undefined {
  const links = entry
    .all('link')
    .filter((link) => (link.attributes.rel ?? 'alternate') === 'alternate');
  const link = links.find((each) => each.attributes.type?.includes('html')) ?? links[0];
  const href = link?.attributes.href;
  if (!href) return /^https?:.*/.exec(entry.first('id') ?? '')?.[0];
  return resolveUrl(href, baseOf(link, base)) ?? href;
}

export function readAtom(feed: XmlElement, { url }: SourceInfo): FormatRecords {
  const base = baseOf(feed, url);
  const entries = new Map<DataRecord, XmlElement>();
  for (const entry of feed.all('entry')) {
    const record = {
      title: entry.first('title'),
      url: linkOf(entry, baseOf(entry, base)),
      summary: entry.first('summary'),
      content: entry.first('content'),
      date: entry.first('published', 'updated'),
      tags: entry
        .all('category')
        .flatMap((tag) => tag.attributes.label ?? tag.attributes.term ?? []),
      author: entry.all('author').flatMap((author) => author.first('name') ?? []),
      image: imageOf(entry),
    };
    entries.set(record, entry);
  }
  const html =
    (name: string): Getter =>
    (record) =>
      htmlOf(entries.get(record)?.all(name)[0]);
  return {
    records: [...entries.keys()],
    base,
    lang: feed.attributes['xml:lang'],
    keys: { title: html('title'), summary: html('summary'), content: html('content') },
    formats: { title: 'html', summary: 'html', content: 'html' },
  };
}
