import { SitesiftError } from '../../core/errors.js';
import { counted } from '../../core/text/amounts.js';
import type { ExtractedPage, SkipReason } from '../../extract/extract.js';
import { assembleSite, type SiteIndex } from '../../extract/site.js';
import type { Settings } from '../settings.js';
import { warn } from '../terminal.js';
import { listPages } from './list-pages.js';
import { readPages } from './read-pages.js';

type Reason = SkipReason | 'unmarked' | 'unreadable';

/** How many pages were left out, by reason. */
export type SkipCounts = Map<Reason, number>;

const REASONS: Record<Reason, string> = {
  noindex: 'marked noindex',
  redirect: 'redirecting',
  empty: 'empty',
  unselected: 'with no match for the content selector',
  unmarked: 'without data-pagefind-body',
  unreadable: 'unreadable',
};

/** Such as `3 pages: 2 redirecting, 1 empty`. */
export function describeSkipped(skipped: SkipCounts): string {
  const total = [...skipped.values()].reduce((sum, count) => sum + count, 0);
  const parts = [...skipped].map(([why, count]) => `${count.toLocaleString('en')} ${REASONS[why]}`);
  return `${counted(total, 'page')}: ${parts.join(', ')}`;
}

/** Reads a folder of HTML. A page that cannot be read is skipped with a warning. */
export async function readSite(
  folder: string,
  settings: Settings,
  out?: string,
): Promise<{ site: SiteIndex; skipped: SkipCounts }> {
  const { paths, problems } = listPages(folder, settings, out);
  const baseUrl = settings.baseUrl.replace(/\/?$/, '/');
  const results = await readPages({ folder, paths, baseUrl, selectors: settings.selectors });

  const skipped: SkipCounts = new Map();
  function skip(reason: Reason, count = 1): void {
    if (count > 0) skipped.set(reason, (skipped.get(reason) ?? 0) + count);
  }

  const pages: ExtractedPage[] = [];
  for (const [at, result] of results.entries()) {
    result.warnings.forEach(warn);
    if ('problem' in result) problems.push(`${paths[at]}: ${result.problem}`);
    else if ('skipped' in result) skip(result.skipped);
    else pages.push(result);
  }
  for (const problem of problems) warn(`Skipped ${problem}`);
  skip('unreadable', problems.length);

  const site = assembleSite(pages);
  skip('unmarked', pages.length - site.pages.length);
  if (site.pages.length === 0) {
    const hasGlobs = settings.include.length + settings.exclude.length > 0;
    const cause =
      skipped.size > 0
        ? `Skipped ${describeSkipped(skipped)}.`
        : `It has no HTML files${hasGlobs ? ' that pass include and exclude' : ''}. Give the folder that the site is built into.`;
    throw new SitesiftError('format', `Found no pages in ${folder}. ${cause}`);
  }

  for (const field of Object.keys(settings.selectors.fields)) {
    if (!site.pages.some((page) => field in page)) {
      warn(`The selector for "${field}" found nothing on any page.`);
    }
  }
  return { site, skipped };
}
