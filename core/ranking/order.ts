import type { Compare } from '../facets/count.js';
import type { Matches } from '../modes/matcher.js';

/** The first `count` pages in order, without sorting the rest. */
function firstPages(pages: ArrayLike<number>, count: number, compare: Compare): number[] {
  const kept: number[] = [];
  let worst = -1;
  for (let i = 0; i < pages.length && count > 0; i++) {
    if (worst >= 0 && compare(pages[i], worst) > 0) continue;
    if (kept.push(pages[i]) < 2 * count) continue;
    kept.sort(compare).length = count;
    worst = kept[count - 1];
  }
  return kept.sort(compare).slice(0, count);
}

/** The first `count` of some matching pages: by the field if there is one, then by relevance. */
export async function bestPages(
  { scores, rescore }: Matches,
  pages: ArrayLike<number>,
  count: number,
  byField?: Compare,
): Promise<number[]> {
  const byScore: Compare = (a, b) => (scores && scores[b] - scores[a]) || a - b;
  await rescore?.apply(firstPages(pages, rescore.count, byScore));
  return firstPages(pages, count, byField ? (a, b) => byField(a, b) || byScore(a, b) : byScore);
}
