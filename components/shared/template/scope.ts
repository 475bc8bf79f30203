import type { Hit, TextPart } from '../../../core/types.js';

/** Text with the query's matches, which a template shows in `<mark>` elements. */
export class HighlightedText {
  constructor(readonly parts: TextPart[]) {}

  toString(): string {
    return this.parts.map(({ text }) => text).join('');
  }
}

/** Gives the value of a name, or undefined if there is no such name. */
export type Scope = (name: string) => unknown;

const HUGO_NO_DATE = '0001-01-01';

/** Whether a value is absent or blank. `0` and `false` are not. */
export function isMissing(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isMissing);
  if (value instanceof HighlightedText) value = value.toString();
  if (typeof value === 'string') return !value.trim() || value.startsWith(HUGO_NO_DATE);
  return value === null || value === undefined;
}

/** Reads only own keys, so that no name leads to a prototype. */
function property(holder: object, name: string): unknown {
  const key = Object.hasOwn(holder, name)
    ? name
    : Object.keys(holder).find((other) => other.toLowerCase() === name.toLowerCase());
  return key === undefined ? undefined : (holder as Record<string, unknown>)[key];
}

/** Follows a key or a dotted path, ignoring case. A path through a list gives a list. */
function valueAt(holder: unknown, path: string): unknown {
  if (!holder || typeof holder !== 'object') return undefined;
  const direct = property(holder, path);
  if (direct !== undefined) return direct;
  // A key may itself hold dots, so each dot is tried in turn.
  for (let dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
    const value = valueAt(property(holder, path.slice(0, dot)), path.slice(dot + 1));
    if (value !== undefined) return value;
  }
  if (!Array.isArray(holder)) return undefined;
  const values = holder.flatMap((item) => valueAt(item, path) ?? []);
  return values.length > 0 ? values : undefined;
}

/**
 * A role such as `url` comes first, because the engine has resolved and checked it. The record's
 * keys come before the rest of the hit, so that a catalogue keeps its own `score`.
 */
export function hitScope(hit: Hit): Scope {
  const { record, url, image, date, section, tags, score, missing } = hit;
  const title = new HighlightedText(hit.titleParts);
  const roles = {
    title,
    url,
    image,
    date,
    section,
    tags,
    snippet: new HighlightedText(hit.snippet),
  };
  const sections = hit.sections.map((part) => ({
    ...part,
    title: new HighlightedText(part.titleParts),
  }));

  return (name) => {
    const role = valueAt(roles, name);
    if (!isMissing(role)) return role;
    const own = valueAt(record, name);
    if (own === hit.title) return title;
    return own === undefined ? valueAt({ ...roles, record, score, sections, missing }, name) : own;
  };
}

/** In a loop, `.` is the item. So is the loop's alias; without one, the item's keys are names. */
export function itemScope(outer: Scope, item: unknown, alias?: string): Scope {
  return (name) => {
    if (name === '.') return item;
    if (name.startsWith('.')) return valueAt(item, name.slice(1));
    const value = valueAt(alias ? { [alias]: item } : item, name);
    return value === undefined ? outer(name) : value;
  };
}
