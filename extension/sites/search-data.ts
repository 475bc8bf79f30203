import { labelOf } from '../urls.js';
import type { Site, SiteText } from './format.js';

/** Wraps pages in sitesift's own format, so that `openIndex` treats their text as plain. */
export const searchData = ({ lang, pages }: SiteText): object => ({
  generator: 'sitesift',
  lang,
  pages,
});

/** Merges sites, using the language that most pages have. Each page gets a `site` field. */
export function mergeSites(sites: Site[]): SiteText {
  const counts = new Map<string, number>();
  for (const { lang = 'en', pages } of sites)
    counts.set(lang, (counts.get(lang) ?? 0) + pages.length);
  const [lang] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const pages = sites.flatMap(({ root, pages }) =>
    pages.map((page) => ({ ...page, site: labelOf(root) })),
  );
  return { lang, pages };
}

/** The site's name is only a facet. If it were searched, it would match all the site's pages. */
export const MERGED_FIELDS = { site: { search: false } };
