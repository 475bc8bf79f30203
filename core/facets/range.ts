import { dayText } from '../text/day.js';
import type { FacetRange } from '../types.js';
import type { Column } from './column.js';
import { countValues } from './count.js';
import { boundedBy } from './filter.js';

const HISTOGRAM_STEPS = 20;

export function rangeOf(column: Column, pages: ArrayLike<number>): FacetRange {
  const type = column.type === 'date' ? 'date' : 'number';
  const counts = countValues(column, pages);
  const ids = [...counts.keys()].filter((id) => counts[id] > 0 && !isNaN(column.numbers[id]));
  if (ids.length === 0) return { type, min: null, max: null, histogram: [] };

  const numbers = ids.map((id) => boundedBy(column, id));
  const min = numbers.reduce((a, b) => Math.min(a, b));
  const max = numbers.reduce((a, b) => Math.max(a, b));
  const histogram = Array<number>(HISTOGRAM_STEPS).fill(0);
  ids.forEach((id, i) => {
    const step = Math.floor(((numbers[i] - min) / (max - min || 1)) * HISTOGRAM_STEPS);
    histogram[Math.min(step, HISTOGRAM_STEPS - 1)] += counts[id];
  });
  const shown = type === 'date' ? dayText : Number;
  return { type, min: shown(min), max: shown(max), histogram };
}
