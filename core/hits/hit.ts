import { BREAK, HEADINGS, TITLE, type Page, type TextField } from '../records/collection.js';
import type { Hit, HitSection, TextPart } from '../types.js';
import { toParts, type Range } from './parts.js';

/** What a mode found in one page. */
export interface Highlights {
  titleMarks: Range[];
  snippet: TextPart[];
  /** The sections that match, best first. */
  sections: { index: number; marksOf(heading: string): Range[] }[];
}

/** The text of a field, as far as it may be shown. */
export const shownText = (page: Page, fields: TextField[], field: number): string =>
  fields[field].store ? page.texts[field] : '';

/** The score is set by the caller, once it is final. */
export function toHit(page: Page, fields: TextField[], highlights: Highlights): Hit {
  const { url, record, date, tags, section, image, sectionUrls = [] } = page;
  const title = shownText(page, fields, TITLE).replaceAll(BREAK, ' ');
  const titleParts = toParts(title, highlights.titleMarks);
  const headings = shownText(page, fields, HEADINGS).split(BREAK);
  const sections = highlights.sections
    .filter(({ index }) => index < sectionUrls.length)
    .map((found): HitSection => {
      const heading = headings[found.index];
      const url = sectionUrls[found.index];
      return heading
        ? { url, title: heading, titleParts: toParts(heading, found.marksOf(heading)) }
        : { url, title, titleParts };
    });
  const { snippet } = highlights;
  return {
    url,
    title,
    score: 0,
    record,
    titleParts,
    snippet,
    sections,
    date,
    tags,
    section,
    image,
  };
}

/** With no words to match, every section does. */
export const allSections = ({ sectionUrls = [] }: Page): Highlights['sections'] =>
  sectionUrls.map((_, index) => ({ index, marksOf: () => [] }));
