import { openIndex } from '../../entries/core.js';
import type { Engine } from './engine.js';

/** Default settings for every corpus. Its hits come with marks and snippets. */
export const sitesift =
  (withRelated: boolean): Engine =>
  async ({ base, lang }) => {
    const index = await openIndex(`${base}index.json`, { lang });
    return async (query) => {
      const { hits, related } = await index.search({ query });
      return [...hits, ...(withRelated ? related : [])].map(({ record }) => record.url as string);
    };
  };

/** As `<site-search>` lists them: the hits, and then the related pages. */
export const open = sitesift(true);
