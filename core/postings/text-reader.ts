import { layoutOf, type Layout } from '../text/tokenize.js';
import type { PageReader } from './types.js';

/** Reads a text that is at hand by its checkpoints. */
export function textReader(content: string, layout?: Layout): PageReader['read'] {
  return (from, to) => {
    const { checkpoints } = layout ?? layoutOf(content);
    const text = content.slice(checkpoints[from] ?? content.length, checkpoints[to]);
    return Promise.resolve({ text, hasMore: to < checkpoints.length });
  };
}
