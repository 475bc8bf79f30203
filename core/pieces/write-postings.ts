import type { InvertedIndex } from '../postings/invert.js';

const MAX_NUMBER_BYTES = 5;

/** Roughly how many bytes a term adds to its run. */
export function postingsSize({ terms, firstEntries, entries }: InvertedIndex, id: number): number {
  const [from, to] = [firstEntries[id], firstEntries[id + 1]];
  return terms[id].length + 4 * (to - from) + entries.starts[to] - entries.starts[from];
}

/** Like numbers are kept together, and stored as differences, so that they compress well. */
export function writePostings(index: InvertedIndex, ids: number[]): Uint8Array {
  const { terms, spellings, firstEntries, lengthCodes } = index;
  const { slots, starts, positions } = index.entries;
  const lines = ids.map((id) =>
    spellings.has(id) ? `${terms[id]}\t${spellings.get(id)}` : terms[id],
  );
  const text = new TextEncoder().encode(lines.join('\n'));
  const room = ids.reduce((sum, id) => sum + postingsSize(index, id), 1);
  const bytes = new Uint8Array(text.length + MAX_NUMBER_BYTES * room);
  let at = 0;

  function put(value: number): void {
    for (; value > 127; value >>>= 7) bytes[at++] = (value & 127) | 128;
    bytes[at++] = value;
  }
  function forEachEntry(write: (entry: number, isFirst: boolean) => void): void {
    for (const id of ids) {
      const first = firstEntries[id];
      for (let entry = first; entry < firstEntries[id + 1]; entry++) write(entry, entry === first);
    }
  }

  put(text.length);
  bytes.set(text, at);
  at += text.length;
  for (const id of ids) put(firstEntries[id + 1] - firstEntries[id]);
  forEachEntry((entry, isFirst) => put(slots[entry] - (isFirst ? 0 : slots[entry - 1])));
  forEachEntry((entry) => put(lengthCodes[slots[entry]]));
  forEachEntry((entry) => put(starts[entry + 1] - starts[entry]));
  forEachEntry((entry) => {
    for (let i = starts[entry], previous = 0; i < starts[entry + 1]; previous = positions[i++]) {
      put(positions[i] - previous);
    }
  });
  return bytes.slice(0, at);
}
