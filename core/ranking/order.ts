import type { Compare } from '../facets/count.js';
import type { Matches } from '../modes/matcher.js';
import type { Steering } from './owner/steering.js';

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

/** A page's final score. The factors are kept apart from the scores, which rescoring adds to. */
export const scoreOf = ({ scores }: Matches, { factors }: Steering, page: number): number =>
  (scores?.[page] ?? 0) * (factors?.[page] ?? 1);

function scoreComparer(matches: Matches, steering: Steering): Compare {
  const { scores } = matches;
  const { factors, boosts } = steering;
  if (!factors) return (a, b) => (scores && scores[b] - scores[a]) || a - b;
  return (a, b) =>
    scoreOf(matches, steering, b) - scoreOf(matches, steering, a) ||
    (boosts && boosts[b] - boosts[a]) ||
    a - b;
}

function pinComparer(pinned: number[]): Compare {
  const places = new Map(pinned.map((page, at) => [page, at]));
  const placeOf = (page: number) => places.get(page) ?? pinned.length;
  return (a, b) => placeOf(a) - placeOf(b);
}

/** The first `count` of some matching pages: by the field, or else pinned ones first, then by score. */
export async function bestPages(
  matches: Matches,
  steering: Steering,
  pages: ArrayLike<number>,
  count: number,
  byField?: Compare,
): Promise<number[]> {
  const { rescore } = matches;
  const { pinned } = steering;
  const byScore = scoreComparer(matches, steering);
  await rescore?.apply(firstPages(pages, rescore.count, byScore));
  const leading = byField ?? (pinned.length > 0 ? pinComparer(pinned) : undefined);
  return firstPages(pages, count, leading ? (a, b) => leading(a, b) || byScore(a, b) : byScore);
}
