import { offsetsOf, type Offsets } from '../text/tokenize.js';
import type { PageReader } from './types.js';

/** Reads a text that is at hand by its checkpoints. */
export function textReader(content: string, offsets?: Offsets): PageReader['read'] {
  return (from, to) => {
    const { checkpoints } = offsets ?? offsetsOf(content);
    const text = content.slice(from && (checkpoints[from] ?? content.length), checkpoints[to]);
    return Promise.resolve({ text, hasMore: to < checkpoints.length });
  };
}
