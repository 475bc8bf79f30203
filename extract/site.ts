import type { ExtractedPage, PageRecord } from './extract.js';
import { endsOf, withoutSiteName } from './title.js';

/** The form that the Hugo component writes, which `openIndex` reads as it is. */
export interface SiteIndex {
  generator: 'sitesift';
  lang?: string;
  pages: PageRecord[];
}

/** Up to this many pages may share a title, a description or a keyword by design. */
const MAX_SHARING = 4;

function tally(values: (string | undefined)[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Replaces a title that many pages have, and takes the site's name out of the head's titles. */
function settleTitles(pages: ExtractedPage[]): void {
  const choicesOf = ({ record, spare }: ExtractedPage): string[] => [
    ...new Set([record.title, spare?.headTitle ?? record.title, ...(spare?.headings ?? [])]),
  ];
  const sharing = tally(pages.flatMap(choicesOf));
  const limit = Math.max(1, Math.min(MAX_SHARING, pages.length - 1));

  const headTitles = [...tally(pages.map(({ spare }) => spare?.headTitle)).keys()];
  const ends = tally(headTitles.flatMap((title) => endsOf(title!)));
  const isSiteName = (text: string): boolean =>
    ends.get(text)! > Math.max(1, headTitles.length / 2);

  for (const page of pages) {
    const title =
      choicesOf(page).find((choice) => sharing.get(choice)! <= limit) ?? page.record.title;
    page.record.title =
      title === page.spare?.headTitle ? withoutSiteName(title, isSiteName) : title;
  }
}

/** A site's own description or keywords would make every page match them. */
function dropSiteWide(pages: ExtractedPage[]): void {
  const unsureOf = (field: 'summary' | 'tags'): PageRecord[] =>
    pages.filter(({ unsure }) => unsure.includes(field)).map(({ record }) => record);

  const described = unsureOf('summary');
  const summaries = tally(described.map(({ summary }) => summary));
  for (const record of described) {
    if (summaries.get(record.summary)! > MAX_SHARING) record.summary = undefined;
  }

  const tagged = unsureOf('tags').filter(({ tags }) => tags);
  const keywords = tally(tagged.flatMap(({ tags }) => tags));
  const limit = Math.max(MAX_SHARING, tagged.length * 0.9);
  for (const record of tagged)
    record.tags = record.tags!.filter((tag) => keywords.get(tag)! <= limit);
}

/** Applies the rules that need every page of a site to be known. */
export function assembleSite(all: ExtractedPage[]): SiteIndex {
  const marked = all.filter(({ hasPagefindBody }) => hasPagefindBody);
  const pages = marked.length > 0 ? marked : all;
  settleTitles(pages);
  dropSiteWide(pages);

  const records = pages.map(({ record }) => record);
  const languages = tally(records.map(({ lang }) => lang as string | undefined));
  const [lang] = [...languages].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { generator: 'sitesift', lang, pages: records };
}
