import { RECENCY } from '../tuning.js';
import type { RuleContext } from './context.js';

/**
 * By page, what its date multiplies its score by. Age is counted from the newest page and not from
 * today, so that an index gives the same results on any day.
 */
export async function recencyFactors(
  recency: boolean | number | undefined,
  { size, columns, warnings }: RuleContext,
): Promise<Float64Array | undefined> {
  if (!recency) return undefined;
  const column = await columns('date');
  if (column?.type !== 'date' || column.ids.length === 0) {
    warnings.push('The option recency has no effect: no record has a date.');
    return undefined;
  }
  const { numbers, starts, ids } = column;
  const days = new Float64Array(size).map((_, page) =>
    starts[page] < starts[page + 1] ? numbers[ids[starts[page]]] : NaN,
  );
  const newest = days.reduce((latest, day) => (day > latest ? day : latest), -Infinity);
  const halfLife = recency === true ? RECENCY.halfLifeDays : recency;
  return days.map((day) => (isNaN(day) ? 1 : 1 + RECENCY.gain * 2 ** ((day - newest) / halfLife)));
}
