import {
  BREAK,
  CONTENT,
  HEADINGS,
  SUMMARY,
  TITLE,
  type Page,
  type TextField,
} from '../records/collection.js';
import type { Hit } from '../types.js';
import { shownText, toHit } from './hit.js';
import { firstText, toSnippet, type Range } from './parts.js';
import { withSections } from './sections.js';

/** Finds the matching characters of any text. */
export type Highlighter = (text: string) => Range[];

/** A hit for the modes that keep no positions, and so scan the page. A blank query has no highlighter. */
export function scannedHit(page: Page, fields: TextField[], highlight?: Highlighter): Hit {
  const marksIn = (field: number, text: string) =>
    highlight && text && fields[field].search ? highlight(text) : [];
  const headings = page.texts[HEADINGS].split(BREAK);
  const content = shownText(page, fields, CONTENT);
  const summary = shownText(page, fields, SUMMARY);

  const passages = (page.sectionUrls ? content.split(BREAK) : [content]).map((text, index) => ({
    index,
    text,
    marks: marksIn(CONTENT, text),
    headingMarks: marksIn(HEADINGS, headings[index]),
  }));
  const sections = passages
    .filter(({ marks, headingMarks }) => marks.length + headingMarks.length > 0)
    .map(({ index, headingMarks }) => ({ index, marksOf: () => headingMarks }));
  const { text, marks } = [{ text: summary, marks: marksIn(SUMMARY, summary) }, ...passages].find(
    (passage) => passage.marks.length > 0,
  ) ?? { text: summary || content, marks: [] };

  const snippet = toSnippet(text, marks, marks[0]?.[0] ?? firstText(text));
  const hit = toHit(page, fields, marksIn(TITLE, page.texts[TITLE]), snippet);
  return withSections(hit, page, fields, highlight && sections);
}
