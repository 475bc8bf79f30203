import type { MainContent } from './content.js';
import type { PageScan } from './scan.js';

const SEPARATOR = '\\s[-–—|·•:»/]+\\s|:\\s';
const STARTS_WITH_SEPARATOR = new RegExp(`^(?:${SEPARATOR}|$)`);
const SPLITTER = new RegExp(`(${SEPARATOR})`);

/** Whether `title` is `text` alone, or followed by something such as ` | The site`. */
const startsTitle = (text: string, title = ''): boolean =>
  title.startsWith(text) && STARTS_WITH_SEPARATOR.test(title.slice(text.length));

/** The last and the first part of a title such as `Page | Site`: either may be the site's name. */
export function endsOf(title: string): string[] {
  const parts = title.split(SPLITTER);
  return parts.length > 1 ? [parts.at(-1)!, parts[0]] : [];
}

export function withoutSiteName(title: string, isSiteName: (text: string) => boolean): string {
  const parts = title.split(SPLITTER);
  const end = endsOf(title).findIndex(isSiteName);
  return end < 0 ? title : (end === 0 ? parts.slice(0, -2) : parts.slice(2)).join('');
}

/** The title in the page's head, without the site's name if the head gives that. */
export function headTitle({ metadata }: PageScan): string | undefined {
  const title = metadata.first('og:title', '<title>');
  return title && withoutSiteName(title, (text) => text === metadata.first('og:site_name'));
}

/**
 * The heading that names the page, if one does. An `<h1>` may be the site's name or a chapter's,
 * and the page's may be an `<h2>`, so headings are compared with the title in the head.
 */
export function headingTitle(
  { metadata }: PageScan,
  { headings, foundBy }: MainContent,
): string | undefined {
  const titles = [metadata.first('<title>'), metadata.first('og:title')];
  const matchesHead = (text: string): boolean => titles.some((title) => startsTitle(text, title));
  const contentH1s = headings.filter(({ name }) => name === 'h1').map(({ title }) => title);
  const firstHeadings = headings.slice(0, 2).map(({ title }) => title);
  const allH1s = metadata.get('<h1>') ?? [];
  const hasHeadTitle = titles.some(Boolean);

  if (foundBy === 'pagefind') return contentH1s[0] ?? allH1s[0];
  return (
    contentH1s.find(matchesHead) ??
    (foundBy === 'page' ? firstHeadings.find(matchesHead) : undefined) ??
    (contentH1s.length === 1 || !hasHeadTitle ? contentH1s[0] : undefined) ??
    [...firstHeadings, ...allH1s].find(matchesHead) ??
    contentH1s.find((text) => text === firstHeadings[0] && foundBy !== 'page') ??
    (hasHeadTitle ? undefined : allH1s[0])
  );
}
