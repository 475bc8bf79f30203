const EXACT_BELOW = 16;
const STEPS_PER_DOUBLING = 6;

/** Added to a length's code if the page is release notes, which mention much and explain little. */
export const LISTS_CHANGES = 128;

/** A number of words in seven bits: exact for a title, and within 6% for a long text. */
export function lengthCode(words: number): number {
  if (words < EXACT_BELOW) return words;
  const steps = Math.round(Math.log2(words / EXACT_BELOW) * STEPS_PER_DOUBLING);
  return Math.min(EXACT_BELOW + steps, LISTS_CHANGES - 1);
}

export function lengthOf(code: number): number {
  if (code < EXACT_BELOW) return code;
  return Math.round(EXACT_BELOW * 2 ** ((code - EXACT_BELOW) / STEPS_PER_DOUBLING));
}
