import { warnOnce } from '../../controller/warn.js';

export function parseAttribute(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    warnOnce(`Ignored an attribute that is not valid JSON: ${text}`);
  }
}

/** An attribute that holds JSON. Lit's own converter hides a mistake in it. */
export const json = { converter: parseAttribute };

/** An attribute that is turned off by the value `false`, as a site generator writes it. */
export const unlessFalse = { converter: (text: string | null): boolean => text !== 'false' };

/** Whether to keep a search in the page's address, or the name to keep it under. */
export type UrlState = boolean | string | null;

/** The name that a `url-state` gives: empty if it is only on, and undefined if it is off. */
export function urlStateName(urlState?: UrlState): string | undefined {
  const name = String(urlState ?? false);
  return name === 'false' ? undefined : name === 'true' ? '' : name;
}
