import type { ExtractedPage, PageRecord } from './extract.js';
import { endsOf, withoutSiteName } from './title.js';

/** The same format as the Hugo component writes, which `openIndex` reads. */
export interface SiteIndex {
  generator: 'sitesift';
  lang?: string;
  pages: PageRecord[];
}

/** Up to this many pages may share a title, a description or a keyword by design. */
const MAX_SHARING = 4;

function countValues(values: (string | undefined)[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Replaces a title that many pages have, and removes the site's name from `<title>` text. */
function fixTitles(pages: ExtractedPage[]): void {
  const candidatesOf = ({ record, fallbackTitles }: ExtractedPage): string[] => [
    ...new Set([
      record.title,
      fallbackTitles?.headTitle ?? record.title,
      ...(fallbackTitles?.headings ?? []),
    ]),
  ];
  const titleCounts = countValues(pages.flatMap(candidatesOf));
  const limit = Math.max(1, Math.min(MAX_SHARING, pages.length - 1));

  const headTitles = [
    ...countValues(pages.map(({ fallbackTitles }) => fallbackTitles?.headTitle)).keys(),
  ];
  const ends = countValues(headTitles.flatMap((title) => endsOf(title!)));
  const isSiteName = (text: string): boolean =>
    ends.get(text)! > Math.max(1, headTitles.length / 2);

  for (const page of pages) {
    const title =
      candidatesOf(page).find((candidate) => titleCounts.get(candidate)! <= limit) ??
      page.record.title;
    page.record.title =
      title === page.fallbackTitles?.headTitle ? withoutSiteName(title, isSiteName) : title;
  }
}

/** Drops a description or keyword that is the whole site's, since every page would match it. */
function dropSiteWideValues(pages: ExtractedPage[]): void {
  const recordsToCheck = (field: 'summary' | 'tags'): PageRecord[] =>
    pages.filter(({ maybeSiteWide }) => maybeSiteWide.includes(field)).map(({ record }) => record);

  const described = recordsToCheck('summary');
  const summaries = countValues(described.map(({ summary }) => summary));
  for (const record of described) {
    if (summaries.get(record.summary)! > MAX_SHARING) record.summary = undefined;
  }

  const tagged = recordsToCheck('tags').filter(({ tags }) => tags);
  const keywords = countValues(tagged.flatMap(({ tags }) => tags));
  const limit = Math.max(MAX_SHARING, tagged.length * 0.9);
  for (const record of tagged)
    record.tags = record.tags!.filter((tag) => keywords.get(tag)! <= limit);
}

/** Builds a site's index, with the rules that compare its pages with each other. */
export function assembleSite(all: ExtractedPage[]): SiteIndex {
  const marked = all.filter(({ hasPagefindBody }) => hasPagefindBody);
  const pages = marked.length > 0 ? marked : all;
  fixTitles(pages);
  dropSiteWideValues(pages);

  const records = pages.map(({ record }) => record);
  const languages = countValues(records.map(({ lang }) => lang as string | undefined));
  const [lang] = [...languages].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { generator: 'sitesift', lang, pages: records };
}
