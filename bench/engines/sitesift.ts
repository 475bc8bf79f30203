import { openIndex } from '../../entries/core.js';
import type { Engine } from './engine.js';

/** Default settings for every corpus. Its hits come with marks and snippets. */
export const open: Engine = async ({ base }) => {
  const index = await openIndex(`${base}index.json`);
  return async (query) => {
    const { hits } = await index.search({ query });
    return hits.map(({ record }) => record.url as string);
  };
};
