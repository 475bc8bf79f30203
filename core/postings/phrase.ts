import { lowerBound } from './lower-bound.js';
import type { Postings } from './types.js';

/** The occurrences of `first` that have `second` exactly `distance` positions later. */
export function followedBy(first: Postings, second: Postings, distance: number): Postings {
  const [a, b] = [first.entries, second.entries];
  const slots: number[] = [];
  const starts = [0];
  const positions: number[] = [];

  for (let i = first.from, j = second.from; i < first.to && j < second.to;) {
    if (a.slots[i] < b.slots[j]) i = lowerBound(a.slots, b.slots[j], i, first.to);
    else if (a.slots[i] > b.slots[j]) j = lowerBound(b.slots, a.slots[i], j, second.to);
    else {
      for (let p = a.starts[i], q = b.starts[j]; p < a.starts[i + 1] && q < b.starts[j + 1];) {
        const gap = b.positions[q] - a.positions[p] - distance;
        if (gap === 0) positions.push(a.positions[p]);
        if (gap < 0) q++;
        else p++;
      }
      if (positions.length > starts[slots.length]) {
        slots.push(a.slots[i]);
        starts.push(positions.length);
      }
      i++;
      j++;
    }
  }
  return { entries: { slots, starts, positions }, from: 0, to: slots.length };
}

export const isEmpty = ({ from, to }: Postings): boolean => from === to;
