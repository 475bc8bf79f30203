import type { Postings } from './types.js';

/** One entry of some postings, and the slot that it is to have. */
export interface EntryRef {
  slot: number;
  entries: Postings['entries'];
  entry: number;
}

export const entryRefs = ({ entries, from, to }: Postings): EntryRef[] =>
  Array.from({ length: to - from }, (_, i) => ({
    slot: entries.slots[from + i],
    entries,
    entry: from + i,
  }));

/** Copies entries, given in any order, into new postings. Entries of one slot become one. */
export function postingsOf(refs: EntryRef[]): Postings {
  const slots: number[] = [];
  const starts: number[] = [];
  const positions: number[] = [];
  for (const { slot, entries, entry } of refs.sort((a, b) => a.slot - b.slot)) {
    const isNewSlot = slot !== slots.at(-1);
    if (isNewSlot) starts[slots.push(slot) - 1] = positions.length;
    for (let i = entries.starts[entry]; i < entries.starts[entry + 1]; i++) {
      positions.push(entries.positions[i]);
    }
    if (isNewSlot) continue;
    for (const at of positions.splice(starts.at(-1)!).sort((a, b) => a - b)) positions.push(at);
  }
  starts.push(positions.length);
  return { entries: { slots, starts, positions }, from: 0, to: slots.length };
}
