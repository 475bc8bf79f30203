import type { Format, Getter, Reading } from '../dataset.js';
import { isRecord, pick, pickText } from '../keys.js';
import { nameGetter } from './keyed.js';

/** `data` maps `anchor#Heading`, or `''` for the introduction, to its text. */
function sectionsOf(record: unknown): { anchor: string; title: string; content: unknown }[] {
  const data = pick(record, 'data');
  return Object.entries(isRecord(data) ? data : {}).map(([key, content]) => {
    const [anchor, ...title] = key.split('#');
    return { anchor, title: title.length ? title.join('#') : anchor, content };
  });
}

/** A page without a title in its front matter is listed by its file name. */
const title: Getter = (record) => {
  const given = pickText(record, 'title');
  return /^_?index$/.test(given) ? sectionsOf(record).find((part) => part.title)?.title : given;
};

/** Hextra: pages by their URL. */
export const read: Format = (listing): Reading => {
  const nameOf = nameGetter(listing);
  // The glossary's entry is not under an address.
  const url: Getter = (record) => (nameOf(record).includes('/') ? nameOf(record) : undefined);
  return {
    keys: { url, title, sections: sectionsOf, data: false },
    formats: { content: 'text' },
  };
};
