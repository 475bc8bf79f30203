import { isRecord, pick, type DataRecord } from '../data/keys.js';
import { BREAK, CONTENT, HEADINGS, type Page } from './collection.js';
import type { Field, Schema } from './schema.js';
import { withoutAnchor, type Linker } from './links.js';
import type { Cleaner } from './text.js';
import { isPresent } from './values.js';

/** Gives a page the sections that its record lists. Its own content becomes the introduction. */
export function addSections(
  page: Page,
  record: DataRecord,
  { roles }: Schema,
  cleaner: Cleaner,
  linkOf: Linker,
): void {
  const sections = [roles.sections?.get(record)].flat().filter(isRecord);
  if (!sections.length) return;
  const { url, texts } = page;
  page.sectionUrls = [url];
  texts[HEADINGS] = '';
  texts[CONTENT] = texts[CONTENT].replaceAll(BREAK, ' ');

  for (const section of sections) {
    const read = (field: Field | undefined, ...keys: string[]) =>
      field
        ? cleaner.values(keys.map((key) => pick(section, key)).find(isPresent), field).join(' ')
        : '';
    const anchor = read(roles.sections, 'anchor', 'id').replace(/^#?(?=.)/, '#');
    const link = read(roles.sections, 'url', 'href') || anchor;
    page.sectionUrls.push(linkOf(link[0] === '#' ? url && withoutAnchor(url) + link : link) || url);
    texts[HEADINGS] += BREAK + read(roles.headings, 'title', 'heading', 'name');
    texts[CONTENT] += BREAK + read(roles.content, 'content', 'text', 'body');
  }
}
