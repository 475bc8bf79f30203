import { nameOf } from '../urls.js';
import type { Site, SiteText } from './format.js';

/** The form that `openIndex` takes as plain text, without guessing at markup. */
export const searchData = ({ lang, pages }: SiteText): object => ({
  generator: 'sitesift',
  lang,
  pages,
});

/** Several sites as one, in the language that most pages have. Each page names its `site`. */
export function mergeSites(sites: Site[]): SiteText {
  const counts = new Map<string, number>();
  for (const { lang = 'en', pages } of sites)
    counts.set(lang, (counts.get(lang) ?? 0) + pages.length);
  const [lang] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const pages = sites.flatMap(({ root, pages }) =>
    pages.map((page) => ({ ...page, site: nameOf(root) })),
  );
  return { lang, pages };
}

/** A site's name is for the facet. Were it searched, it would match every page of the site. */
export const MERGED_FIELDS = { site: { search: false } };
