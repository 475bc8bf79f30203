import { isList, pick } from '../data/keys.js';
import { checkDepth } from '../data/limits.js';
import type { Value } from '../types.js';

/** Blank text, Hugo's unset date as text or in Unix seconds, and what its templates print for nil. */
const UNSET = /^($|0001-01-01|-62135596800(000)?$|<no value>$|<nil>$)/;

/** The keys whose value stands for an object, as a name does for an author. */
const LABELS = ['name', 'title', 'label', 'rendered'];

export const isPresent = (value: unknown): boolean =>
  isList(value) ? value.length > 0 : (value ?? '') !== '';

/** The plain values in whatever a record holds. Missing ones are left out. */
export function flatten(raw: unknown, labels = LABELS, depth = 0): Value[] {
  if (raw instanceof Date || raw instanceof URL) raw = raw.toJSON();
  if (typeof raw === 'string') raw = raw.trim();
  if (typeof raw === 'string' || typeof raw === 'boolean' || Number.isFinite(raw)) {
    return UNSET.test(raw as string) ? [] : [raw as Value];
  }
  if (!raw) return [];
  checkDepth(depth, 'A record');
  const items = isList(raw) ? raw : [labels.map((key) => pick(raw, key)).find(isPresent)];
  return items.flatMap((item) => flatten(item, labels, depth + 1));
}
