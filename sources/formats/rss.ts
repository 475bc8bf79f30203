import type { FormatRecords } from '../types.js';
import type { XmlElement } from '../syntax/xml.js';

/** The image of an RSS item or an Atom entry. */
export function imageOf(item: XmlElement): string | undefined {
  const isImage = (element: XmlElement) =>
    element.name === 'media:thumbnail' ||
    (/^(enclosure|media:content)$/.test(element.name) &&
      (element.attributes.type ?? element.attributes.medium)?.startsWith('image'));
  return item.children.find(isImage)?.attributes.url;
}

function linkOf(item: XmlElement): string | undefined {
  const [guid] = item.all('guid');
  const isLink = guid?.attributes.ispermalink !== 'false' && /^(https?:)?\//.test(guid?.value);
  return item.first('link') ?? (isLink ? guid.value : undefined);
}

/** RSS 2, and RSS 1, whose items are siblings of the channel. */
export function readRss(root: XmlElement): FormatRecords {
  const [channel] = root.all('channel');
  const records = [...(channel?.all('item') ?? []), ...root.all('item')].map((item) => ({
    title: item.first('title'),
    url: linkOf(item),
    summary: item.first('description'),
    content: item.first('content:encoded'),
    date: item.first('pubdate', 'dc:date'),
    tags: [...item.all('category'), ...item.all('dc:subject')].map(({ value }) => value),
    author: item.first('dc:creator', 'author'),
    image: imageOf(item),
  }));
  return {
    records,
    lang: channel?.first('language', 'dc:language'),
    formats: { summary: 'html', content: 'html' },
  };
}
