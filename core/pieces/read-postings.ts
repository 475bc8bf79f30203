import type { Term } from '../postings/types.js';

/** Decodes a run of terms, and notes the length of each slot that they occur in. */
export function readPostings(bytes: Uint8Array, lengthCodes: Uint8Array): Term[] {
  let at = 0;
  function next(): number {
    for (let value = 0, scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new RangeError('The postings end too soon.');
  }
  /** Every item takes a byte at least, which bounds what a damaged count can allocate. */
  const arrayOf = (count: number) => new Uint32Array(count > bytes.length ? -1 : count);

  const textLength = next();
  const lines = new TextDecoder().decode(bytes.subarray(at, (at += textLength))).split('\n');
  const ends = lines.map(next);
  ends.forEach((count, i) => (ends[i] = count + (ends[i - 1] ?? 0)));

  const slots = arrayOf(ends[ends.length - 1]);
  for (let term = 0, entry = 0; term < ends.length; term++) {
    for (let slot = 0; entry < ends[term]; entry++) slots[entry] = slot += next();
  }
  for (const slot of slots) lengthCodes[slot] = next();

  const starts = arrayOf(slots.length + 1);
  for (let entry = 0; entry < slots.length; entry++) starts[entry + 1] = starts[entry] + next();
  const positions = arrayOf(starts[slots.length]);
  for (let entry = 0, i = 0; entry < slots.length; entry++) {
    for (let position = 0; i < starts[entry + 1] && i < positions.length; i++) {
      positions[i] = position += next();
    }
  }

  const entries = { slots, starts, positions };
  return lines.map((line, i) => {
    const [text, spelling] = line.split('\t');
    return { text, spelling, entries, from: ends[i - 1] ?? 0, to: ends[i] };
  });
}
