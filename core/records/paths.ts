import type { DataRecord, Getter } from '../../sources/dataset.js';
import { isList, keyId, pick } from '../data/keys.js';
import type { Field } from './layout.js';
import type { Table } from './rows.js';
import { SAMPLES, type Key } from './survey.js';
import { isPresent } from './values.js';

/** A step into a list takes the item of that number, or else goes into every item. */
export const step = (value: unknown, name: string): unknown =>
  !isList(value)
    ? pick(value, name)
    : /^\d+$/.test(name)
      ? value[Number(name)]
      : value.flatMap((item) => pick(item, name) ?? []);

/** Whether a field is read from this path, or from something under it. */
export const isWithin = (field: Field, path: string): boolean =>
  field.keys.some(({ name }) => `${keyId(name)}.`.startsWith(`${path}.`));

/** Undefined if no record has a value there. */
export function keyAtPath(records: DataRecord[], name: string): Key | undefined {
  const path = name.split('.');
  const get: Getter = (record) => path.reduce(step, record);
  const samples: unknown[] = [];
  for (let at = 0; at < records.length && samples.length < SAMPLES; at++) {
    const value = get(records[at]);
    if (isPresent(value)) samples.push(value);
  }
  return samples.length ? { name, get, samples } : undefined;
}

/** Makes a dotted path a field to filter by, unless it is one or no record has a value there. */
export function addPathTo(
  { records, layout }: Pick<Table, 'records' | 'layout'>,
  path: string,
): void {
  const key = path.includes('.') && !layout.find(path) && keyAtPath(records, path);
  if (key) layout.add(path, [key]).search = false;
}
