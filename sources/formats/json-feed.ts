import type { Format, FormatResult } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { isList, pick, pickText } from '../../core/data/keys.js';
import { escapeTags } from '../../core/html/tags.js';
import { readAllPages } from '../paging.js';

/** HTML first, as the text of many feeds has lost the gaps between its paragraphs. */
const content: Getter = (item) =>
  pickText(item, 'content_html') || escapeTags(pickText(item, 'content_text'));

const url: Getter = (item) =>
  pickText(item, 'url') ||
  pickText(item, 'external_url') ||
  /^https?:.*/.exec(pickText(item, 'id'))?.[0];

/** JSON Feed 1 and 1.1, with all its pages. */
export const readJsonFeed: Format = async (listing, source): Promise<FormatResult> => {
  if (!pickText(listing.wrapper, 'version').includes('jsonfeed.org')) return {};
  // In a feed without items, the only list of objects may be that of its authors.
  const items = pick(listing.wrapper, 'items');
  if (isList(items)) listing = { ...listing, records: items };
  const records = await readAllPages(listing, source, {
    next: ({ wrapper }) => [pickText(wrapper, 'next_url')].filter(Boolean),
    identify: ({ records, wrapper }) =>
      JSON.stringify([pickText(wrapper, 'next_url'), records.map(identifyItem)]),
  });
  return { records, keys: { url, content, attachments: false }, formats: { content: 'html' } };
};

function identifyItem(item: unknown): unknown {
  return ['id', 'url', 'title']
    .map((key) => pick(item, key))
    .filter((id) => typeof id !== 'object');
}
