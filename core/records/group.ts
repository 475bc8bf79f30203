import type { Scheduler } from '../scheduler.js';
import { BREAK, CONTENT, HEADINGS, TITLE, type Page } from './collection.js';
import { withoutAnchor } from './links.js';
import type { Row } from './rows.js';

interface Section {
  url: string;
  heading: string;
  text: string;
}

/** Shorter text may recur by chance. */
const MIN_REPEAT_LENGTH = 12;
/** How far past the last section the next is looked for, which keeps the search linear. */
const MAX_GAP = 20_000;
const MAX_COMPARED = 4;

const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();
const withoutBreaks = (text: string): string => text.replaceAll(BREAK, ' ');

function sectionsOf({ url, texts, sectionUrls }: Page, pageUrl: string, title: string): Section[] {
  if (sectionUrls) {
    const [headings, contents] = [texts[HEADINGS].split(BREAK), texts[CONTENT].split(BREAK)];
    return sectionUrls.map((url, at) => ({ url, heading: headings[at], text: contents[at] }));
  }
  const heading = withoutBreaks(texts[HEADINGS] || texts[TITLE]);
  const isAnchored = url.length > pageUrl.length + 1;
  return [
    {
      url: isAnchored ? url : pageUrl,
      heading: !isAnchored && heading === title ? '' : heading,
      text: withoutBreaks(texts[CONTENT]),
    },
  ];
}

/** Some generators start a section's text with its heading, on a line of its own. */
function dropHeading(section: Section): void {
  const { heading, text } = section;
  if (heading && text.startsWith(heading) && /^($|\n)/.test(text.slice(heading.length))) {
    section.text = text.slice(heading.length).trim();
  }
}

/** What is left of a record for the whole page once its sections, and their headings, are gone. */
function remainder(pageText: string, sections: Section[]): string {
  const text = collapseSpaces(pageText);
  const left: string[] = [];
  let at = 0;
  let removed = 0;
  for (const section of sections) {
    const [heading, part] = [collapseSpaces(section.heading), collapseSpaces(section.text)];
    const ahead = text.slice(at, at + MAX_GAP + part.length);
    const headingAt = heading ? ahead.indexOf(heading) : -1;
    const isShort = part.length < MIN_REPEAT_LENGTH;
    const afterHeading = headingAt < 0 ? 0 : headingAt + heading.length;
    let start = ahead.indexOf(part, afterHeading);
    if (start < 0 && !isShort) start = ahead.indexOf(part);
    if (start < 0 || (isShort && (headingAt < 0 || start - afterHeading > 4))) continue;
    const before = ahead.slice(0, start);
    const cut = heading ? before.lastIndexOf(heading) : -1;
    // A link sign may stand between a heading and its text.
    left.push(
      cut >= 0 && before.length - cut - heading.length <= 4 ? before.slice(0, cut) : before,
    );
    at += start + part.length;
    removed += part.length;
  }
  return removed ? collapseSpaces([...left, text.slice(at)].join(' ')) : pageText;
}

/** Keeps each text once, under the most exact URL that it has. */
function withoutRepeats(all: Section[], pageUrl: string): Section[] {
  all.forEach(dropHeading);
  const anchored = all.filter(({ url }) => url !== pageUrl);
  const plain = all.filter(({ url }) => url === pageUrl);
  const longest = [...plain].sort((a, b) => b.text.length - a.text.length).slice(0, MAX_COMPARED);
  for (const section of plain) {
    const { text } = section;
    // A feed's summary, or a description, is often the start of the text.
    const isRepeat = (other: Section) =>
      other.text.length > text.length && other.text.startsWith(text);
    if (longest.some(isRepeat)) section.text = '';
  }
  for (const section of longest) section.text = remainder(section.text, anchored);

  const byPlace = new Map<string, Section & { texts: Set<string> }>();
  for (const section of all) {
    const place = section.url + BREAK + section.heading;
    if (!byPlace.has(place)) byPlace.set(place, { ...section, texts: new Set() });
    byPlace.get(place)!.texts.add(section.text);
  }
  return [...byPlace.values()].map((each) => ({ ...each, text: [...each.texts].join(' ').trim() }));
}

function merge(rows: Row[]): Page {
  const pages = rows.map(({ page }) => page);
  const url = withoutAnchor(pages[0].url);
  // The page's own record, which has no anchor, gives its title and fields, so it goes first.
  rows.sort((a, b) => Number(a.page.url !== url) - Number(b.page.url !== url));
  const ranked = rows.map(({ page }) => page);
  const first = <Key extends keyof Page>(key: Key) => ranked.find((page) => page[key])?.[key];
  const texts = pages[0].texts.map((_, field) => {
    if (field === HEADINGS || field === CONTENT) return '';
    const values = ranked.flatMap((page) => page.texts[field].split(BREAK)).filter(Boolean);
    return field === TITLE ? (values[0] ?? '') : [...new Set(values)].join(BREAK);
  });

  const sections = withoutRepeats(
    pages.flatMap((page) => sectionsOf(page, url, texts[TITLE])),
    url,
  );
  texts[HEADINGS] = sections.map(({ heading }) => heading).join(BREAK);
  texts[CONTENT] = sections.map(({ text }) => text).join(BREAK);
  return {
    url,
    texts,
    sectionUrls: sections.map((section) => section.url),
    record: pages[0].record,
    date: first('date'),
    tags: [...new Set(ranked.flatMap((page) => page.tags))],
    section: first('section'),
    image: first('image'),
  };
}

function groupByPage(rows: Row[]): Row[][] {
  const groups = new Map<string | Row, Row[]>();
  for (const row of rows) {
    const key = withoutAnchor(row.page.url) || row;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(row);
  }
  return [...groups.values()];
}

/** Makes one row of all the rows that belong to one page. */
export async function groupRows(rows: Row[], scheduler: Scheduler): Promise<Row[]> {
  const grouped: Row[] = [];
  for (const group of groupByPage(rows)) {
    const page = group.length > 1 && merge(group);
    grouped.push(page ? { ...group[0], page, group } : group[0]);
    if (page && scheduler.shouldYield()) await scheduler.yield();
  }
  return grouped;
}
