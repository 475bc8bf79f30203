/** Results go to standard output and everything else to standard error, so they can be piped. */

import { isExpected } from './command.js';
import { withoutLocalOrigin } from './local-files.js';

/** Control characters, line separators and bidirectional overrides. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_MS = 100;

const STYLES = { bold: [1, 22], dim: [2, 22], mark: [33, 39] };

/** Makes text safe to print. A terminal would obey an escape sequence in a title or file name. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, ' ');

/** `JSON.stringify` escapes only some of the characters that a terminal obeys. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(UNPRINTABLE, (char) =>
    char === '\n' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function styled(style: keyof typeof STYLES, text: string): string {
  const [on, off] = STYLES[style];
  const hasColors = process.stdout.isTTY && process.stdout.hasColors();
  return hasColors ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

/** When the line of progress was drawn, or 0 if there is none. */
let progressTime = 0;

function endProgress(): void {
  if (progressTime) process.stderr.write(CLEAR_LINE);
  progressTime = 0;
}

/** Shows a progress line that the next one replaces. It is shown only on a terminal. */
export function progress(text: string, isNewStage = false): void {
  const { stderr, env } = process;
  const isDue = isNewStage || Date.now() - progressTime >= PROGRESS_MS;
  if (!isDue || !stderr.isTTY || env.TERM === 'dumb') return;
  progressTime = Date.now();
  stderr.write(CLEAR_LINE + text);
}

export function print(text: string): void {
  endProgress();
  process.stdout.write(`${text}\n`);
}

export function note(text: string): void {
  endProgress();
  process.stderr.write(`${text}\n`);
}

export function warn(message: string): void {
  note(`warning: ${printable(withoutLocalOrigin(message))}`);
}

/** Prints an error and returns its exit code. A bug is rethrown, so that its stack is shown. */
export function reportError(error: unknown): number {
  if (!isExpected(error)) throw error;
  note(`sitesift: ${printable(withoutLocalOrigin(error.message))}`);
  return error.code === 'option' ? 2 : 1;
}
