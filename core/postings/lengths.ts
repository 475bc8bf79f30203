const EXACT_BELOW = 16;
const STEPS_PER_DOUBLING = 6;

/** A number of words in one byte: exact for a title, and within 6% for a long text. */
export function lengthCode(words: number): number {
  if (words < EXACT_BELOW) return words;
  return EXACT_BELOW + Math.round(Math.log2(words / EXACT_BELOW) * STEPS_PER_DOUBLING);
}

export function lengthOf(code: number): number {
  if (code < EXACT_BELOW) return code;
  return Math.round(EXACT_BELOW * 2 ** ((code - EXACT_BELOW) / STEPS_PER_DOUBLING));
}
