import { BREAK } from '../records/collection.js';
import type { TextPart } from '../types.js';

/** Characters `from..to` of a text. */
export type Range = [from: number, to: number];

const SNIPPET_LENGTH = 170;
const LEAD_LENGTH = 45;

/** Cuts a text at the marks, which come in the order of their starts and may overlap. */
export function toParts(text: string, marks: Range[]): TextPart[] {
  const parts: TextPart[] = [];
  let done = 0;
  const add = (to: number, match: boolean) => {
    const run = text.slice(done, to);
    if (!run) return;
    const last = parts.at(-1);
    if (last?.match === match) last.text += run;
    else parts.push({ text: run, match });
    done = to;
  };
  for (const [from, to] of marks) {
    add(Math.max(from, 0), false);
    add(Math.max(to, 0), true);
  }
  add(text.length, false);
  return parts;
}

/** Where the first section that holds any text starts. */
export function firstText(text: string): number {
  let at = 0;
  while (text[at] === BREAK) at++;
  return at;
}

/** The nearest space from `at` towards `limit`; failing that, the nearest whole character. */
function cutPoint(text: string, at: number, limit: number): number {
  const step = Math.sign(limit - at);
  for (let i = at; i !== limit && Math.abs(i - at) < 40; i += step) {
    if (/\s/.test(text[i])) return i;
  }
  while (at > 0 && /^(?:[\udc00-\udfff]|\p{M})/u.test(text.slice(at, at + 1))) at--;
  return at;
}

/**
 * A few lines of `text` around the character at `focus`, within one section.
 *
 * @param beyond Whether the page has more text before and after `text`.
 */
export function toSnippet(
  text: string,
  marks: Range[],
  focus: number,
  [moreBefore, moreAfter] = [false, false],
): TextPart[] {
  const first = focus > 0 ? text.lastIndexOf(BREAK, focus - 1) + 1 : 0;
  const last = (text + BREAK).indexOf(BREAK, focus);

  let from = Math.max(first, Math.min(focus - LEAD_LENGTH, last - SNIPPET_LENGTH));
  const isCutBefore = from > first || (first === 0 && moreBefore);
  if (isCutBefore) {
    // The start of a sentence reads better than the middle of one.
    const sentence = /^[^]*(?:[.!?]\s|[。！？])/.exec(text.slice(from, focus));
    const isRoomy = sentence && last - from - sentence[0].length > SNIPPET_LENGTH / 2;
    from = isRoomy ? from + sentence[0].length : cutPoint(text, from, focus);
  }
  let to = from + SNIPPET_LENGTH < last ? cutPoint(text, from + SNIPPET_LENGTH, focus) : last;
  for (const [start, end] of marks) if (start < to && end > to) to = Math.min(end, last);
  const isCutAfter = to < last || (last === text.length && moreAfter);

  const run = text.slice(from, to);
  const lead = isCutBefore ? '… ' : '';
  const shift = lead.length - from - (run.length - run.trimStart().length);
  const shown = marks
    .filter(([start, end]) => end > from && start < to)
    .map(([start, end]): Range => [Math.max(start + shift, lead.length), end + shift]);
  const parts = toParts(run.trim() && lead + run.trim() + (isCutAfter ? ' …' : ''), shown);
  return parts.map(({ text, match }) => ({ text: text.replace(/\s+/g, ' '), match }));
}
