import type { TextField } from '../records/collection.js';
import type { Occurrences } from './occurrences.js';
import { saturate, type Clause } from './score.js';
import { PROXIMITY, weightOf } from './tuning.js';

/** Rewards neighbours in the query for being neighbours in the page, most of all in that order. */
export function proximityBonus(
  occurrences: Occurrences,
  clauses: Clause[],
  fields: TextField[],
): number {
  /** At `n`, for clauses `n` and `n + 1`. */
  const closeness = new Float64Array(clauses.length);
  occurrences.forEach((list = [], field) => {
    const weight = weightOf(fields[field]);
    for (let i = 1; i < list.length; i++) {
      const later = list[i];
      for (let j = i - 1; j >= 0; j--) {
        const earlier = list[j];
        const gap = Math.max(0, later.position - earlier.position - earlier.variant.span);
        if (gap >= PROXIMITY.maxGap) break;
        const step = later.clause - earlier.clause;
        if (Math.abs(step) !== 1 || earlier.variant.term === (later.variant.term ?? '')) continue;
        const quality = (earlier.variant.quality * later.variant.quality) / 10_000;
        const distance = gap + (step === 1 ? 1 : 2);
        closeness[Math.min(earlier.clause, later.clause)] +=
          (weight * quality) / (distance * distance);
      }
    }
  });

  let bonus = 0;
  for (let n = 0; n + 1 < clauses.length; n++) {
    bonus += Math.min(clauses[n].idf, clauses[n + 1].idf) * saturate(closeness[n]);
  }
  return PROXIMITY.weight * bonus;
}
