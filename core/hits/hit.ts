import { BREAK, TITLE, type Page, type TextField } from '../records/collection.js';
import type { Hit, TextPart } from '../types.js';
import { toParts, type Range } from './parts.js';

/** The text of a field, as far as it may be shown. */
export const shownText = (page: Page, fields: TextField[], field: number): string =>
  fields[field].store ? page.texts[field] : '';

/** The score is set by the caller, once it is final. */
export function toHit(
  page: Page,
  fields: TextField[],
  titleMarks: Range[],
  snippet: TextPart[],
): Hit {
  const { url, record, date, tags, section, image } = page;
  const title = shownText(page, fields, TITLE).replaceAll(BREAK, ' ');
  const titleParts = toParts(title, titleMarks);
  return {
    url,
    title,
    score: 0,
    record,
    titleParts,
    snippet,
    sections: [],
    date,
    tags,
    section,
    image,
  };
}
