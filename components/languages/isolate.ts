import type { MessageValues } from '../shared/messages.js';

const RTL_OR_BIDI_CONTROL = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\p{Bidi_C}]/u;

const isolate = (text: string): string => `\u2068${text}\u2069`;

/**
 * Wraps a message's values in Unicode bidi isolates, so that a value and the words around it do
 * not reorder each other. Nothing is added if both are left-to-right.
 */
export function isolateValues(values: MessageValues = {}, isRightToLeft = false): MessageValues {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const isNeeded =
        typeof value === 'string' && (isRightToLeft || RTL_OR_BIDI_CONTROL.test(value));
      return [name, isNeeded ? isolate(value) : value];
    }),
  );
}

/** Isolates the items of a list from each other, if any of them is right-to-left. */
export const isolateItems = (texts: string[]): string[] =>
  texts.length > 1 && texts.some((text) => RTL_OR_BIDI_CONTROL.test(text))
    ? texts.map((text) => text && isolate(text))
    : texts;

/** Marks a message as right-to-left if it starts with a value, which would mislead `dir="auto"`. */
export const withRtlMark = (message: string): string =>
  /^\P{L}*\u2068/u.test(message) ? `\u200f${message}` : message;
