import type { Format, FormatResult } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { isRecord, pick, pickText } from '../../core/data/keys.js';
import { nameGetter } from './keyed.js';

/** `data` maps `anchor#Heading` to a section's text, and `''` or `#` to the introduction. */
function partsOf(record: unknown): { anchor: string; title: string; content: unknown }[] {
  const data = pick(record, 'data');
  return Object.entries(isRecord(data) ? data : {}).map(([key, content]) => {
    const [anchor, ...title] = key.split('#');
    return { anchor, title: title.length ? title.join('#') : anchor, content };
  });
}

const sections = (record: unknown) => partsOf(record).filter(({ anchor }) => anchor);

const content: Getter = (record) =>
  partsOf(record).flatMap((part) => (part.anchor ? [] : [part.content]));

/** A page without a title in its front matter is listed by its file name. */
const title: Getter = (record) => {
  const given = pickText(record, 'title');
  return /^_?index$/.test(given) ? sections(record)[0]?.title : given;
};

/** Hextra: an object of pages, keyed by URL. */
export const readHextra: Format = (listing): FormatResult => {
  const nameOf = nameGetter(listing);
  // The key of the glossary's entry is not a URL.
  const url: Getter = (record) => (nameOf(record).includes('/') ? nameOf(record) : undefined);
  return {
    keys: { url, title, content, sections, data: false },
    formats: { content: 'text' },
  };
};
