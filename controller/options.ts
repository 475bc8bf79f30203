/** Reads the options that an element's attributes and Alpine's `x-data` have in common. */
import { parseSort } from '../core/query/sort.js';
import { warnOnce } from './warn.js';

/** A list of field names: an array, or text with commas between the names. */
export type Names = string | string[];

/** Whether to keep a search in the page's URL, or the name to keep it under. */
export type UrlState = boolean | string | null;

/** Parses an attribute that holds JSON. A mistake in it gives a warning and undefined. */
export function parseJsonAttribute(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    warnOnce(`Ignored an attribute that is not valid JSON: ${text}`);
  }
}

export function parseNames(names: Names | null | undefined): string[] | undefined {
  if (typeof names !== 'string') return names ?? undefined;
  if (/^\s*\[/.test(names)) return parseJsonAttribute(names) as string[] | undefined;
  return [...new Set(names.split(',').map((name) => name.trim()))].filter(Boolean);
}

/** The name that `url-state` gives: empty if it is on without a name, and undefined if it is off. */
export function urlStateName(urlState?: UrlState): string | undefined {
  const name = String(urlState ?? false);
  return name === 'false' ? undefined : name === 'true' ? '' : name;
}

/** The field of `price:asc`, or of a bare `price`. */
export const sortField = (sort: string): string => parseSort(sort)?.field ?? sort;

/** Replaces each bare field name with its ascending and descending sorts. */
export const expandSorts = (sorts: string[]): string[] =>
  sorts.flatMap((sort) =>
    sort === 'relevance' || parseSort(sort) ? sort : [`${sort}:asc`, `${sort}:desc`],
  );

/** Whether a text is a sort as the views write it, with the direction in lower case. */
export function isSort(text: string | null | undefined): text is string {
  const order = parseSort(text ?? '');
  return text === (order ? `${order.field}:${order.direction}` : 'relevance');
}
