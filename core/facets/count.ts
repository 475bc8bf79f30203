import { DAY_MS } from '../query/lex.js';
import type { FacetRange, FacetValue, Value } from '../types.js';
import type { Column } from './column.js';
import { boundedBy, idOfValue } from './filter.js';

const HISTOGRAM_STEPS = 20;

/** By value number, how many of the pages have it. */
export function countValues(
  { values, starts, ids }: Column,
  lists: ArrayLike<number>[],
): Uint32Array {
  const counts = new Uint32Array(values.length);
  for (const pages of lists) {
    for (let i = 0; i < pages.length; i++) {
      const end = starts[pages[i] + 1];
      for (let at = starts[pages[i]]; at < end; at++) counts[ids[at]]++;
    }
  }
  return counts;
}

/** @param order The value numbers, in the order that equal counts are listed in. */
export function listValues(
  column: Column,
  counts: Uint32Array,
  order: number[],
  selected: Value[],
): FacetValue[] {
  const selectedIds = new Set(selected.map((value) => idOfValue(column, value)));
  const present = order
    .filter((id) => counts[id] > 0 || selectedIds.has(id))
    .map((id) => ({ value: column.values[id], count: counts[id], selected: selectedIds.has(id) }))
    .sort((a, b) => b.count - a.count);
  return [...present, ...absentValues(selected.filter((value) => idOfValue(column, value) < 0))];
}

/** A selected value is listed even if no record has it, so that it can be deselected. */
export const absentValues = (selected: Value[]): FacetValue[] =>
  selected.map((value) => ({ value, count: 0, selected: true }));

export const NO_RANGE: FacetRange = { type: 'number', min: null, max: null, histogram: [] };

export function rangeOf(column: Column, counts: Uint32Array): FacetRange {
  const type = column.type === 'date' ? 'date' : 'number';
  const ids = [...counts.keys()].filter((id) => counts[id] > 0 && !isNaN(column.numbers[id]));
  if (ids.length === 0) return { ...NO_RANGE, type };

  const numbers = ids.map((id) => boundedBy(column, id));
  const min = numbers.reduce((a, b) => Math.min(a, b));
  const max = numbers.reduce((a, b) => Math.max(a, b));
  const histogram = Array<number>(HISTOGRAM_STEPS).fill(0);
  ids.forEach((id, i) => {
    const step = Math.floor(((numbers[i] - min) / (max - min || 1)) * HISTOGRAM_STEPS);
    histogram[Math.min(step, HISTOGRAM_STEPS - 1)] += counts[id];
  });
  const shown = (number: number) =>
    type === 'date' ? new Date(number * DAY_MS).toISOString().slice(0, 10) : number;
  return { type, min: shown(min), max: shown(max), histogram };
}
