/** Works out a page's date, image and tags, where its author has not named them for a search. */

import type { Content } from './content.js';
import type { Scan } from './scan.js';

export function dateOf({ facts, flow }: Scan, { marks, headings }: Content): string | undefined {
  const times = marks.filter(({ kind, value }) => kind === 'time' && /^\d{4}-/.test(value ?? ''));
  // Of several, one that is further down belongs to a comment or to an item in a list.
  const leadEnd = headings[1]?.from ?? flow.position;
  const time = times.length === 1 ? times[0] : times.find(({ from }) => from < leadEnd);
  const date =
    facts.first('article:published_time', 'datepublished', 'date', 'dc.date', 'dcterms.date') ??
    time?.value;
  return date?.startsWith('0001-') ? undefined : date;
}

export function imageOf({ marks }: Content): string | undefined {
  return marks.find(({ kind, value }) => kind === 'img' && value)?.value;
}

export function tagsOf({ facts }: Scan): string[] | undefined {
  return facts.get('article:tag') ?? facts.get('<tag>')?.map((tag) => tag.replace(/^#\s*/, ''));
}

export function keywordsOf({ facts }: Scan): string[] | undefined {
  return facts.first('keywords')?.match(/[^,，、\s](?:[^,，、]*[^,，、\s])?/g) ?? undefined;
}
