import type { Content } from './content.js';
import type { Scan } from './scan.js';

const SEPARATOR = '\\s[-–—|·•:»/]+\\s|:\\s';
const STARTS_WITH_SEPARATOR = new RegExp(`^(?:${SEPARATOR}|$)`);
const SPLITTER = new RegExp(`(${SEPARATOR})`);

/** Whether `title` is `text` alone, or followed by something such as ` | The site`. */
const leads = (text: string, title = ''): boolean =>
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

/** What the head calls the page. */
export function headTitle({ facts }: Scan): string | undefined {
  const title = facts.first('og:title', '<title>');
  return title && withoutSiteName(title, (text) => text === facts.first('og:site_name'));
}

/**
 * The heading that names the page, if one does. An `<h1>` may be the site's name or a chapter's,
 * and the page's may be an `<h2>`, so the head's title is the judge.
 */
export function headingTitle({ facts }: Scan, { headings, basis }: Content): string | undefined {
  const titles = [facts.first('<title>'), facts.first('og:title')];
  const isLeading = (text: string): boolean => titles.some((title) => leads(text, title));
  const own = headings.filter(({ name }) => name === 'h1').map(({ title }) => title);
  const opening = headings.slice(0, 2).map(({ title }) => title);
  const anywhere = facts.get('<h1>') ?? [];
  const hasHeadTitle = titles.some(Boolean);

  if (basis === 'pagefind') return own[0] ?? anywhere[0];
  return (
    own.find(isLeading) ??
    (basis === 'page' ? opening.find(isLeading) : undefined) ??
    (own.length === 1 || !hasHeadTitle ? own[0] : undefined) ??
    [...opening, ...anywhere].find(isLeading) ??
    own.find((text) => text === opening[0] && basis !== 'page') ??
    (hasHeadTitle ? undefined : anywhere[0])
  );
}
