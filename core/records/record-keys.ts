import type { Getter } from './dataset.js';
import { isList, isRecord, keyId, pick, type DataRecord } from '../data/keys.js';
import type { Scheduler } from '../scheduler.js';
import { flatten, isPresent } from './values.js';

const SAMPLES = 48;
/** How deep nested keys become fields without being named in the options. */
const INFERRED_DEPTH = 3;
/** An object with more keys than this is a table of data, not a group of fields. */
const MAX_NESTED_KEYS = 50;

/** One key of the records, in all its spellings, or one dotted path. */
export interface Key {
  /** As first written. */
  name: string;
  get: Getter;
  /** Some of its values, from all over the records. */
  samples: unknown[];
}

/** By `keyId`. */
export type Keys = Map<string, Key>;

/** Tries each getter in turn. */
export const firstOf = (getters: Getter[]): Getter =>
  getters.length
    ? getters.reduce((first, second) => (record) => {
        const value = first(record);
        return isPresent(value) ? value : second(record);
      })
    : () => undefined;

/** A step into a list takes the item of that number, or else goes into every item. */
const step = (value: unknown, name: string): unknown =>
  !isList(value)
    ? pick(value, name)
    : /^\d+$/.test(name)
      ? value[Number(name)]
      : value.flatMap((item) => pick(item, name) ?? []);

/** Adds the keys inside an object that only groups them, such as `params`, as dotted paths. */
function addNestedKeys(keys: Keys): void {
  // A map's iterator also visits what is added meanwhile, and so goes deeper.
  for (const { name, get, samples } of keys.values()) {
    if (name.split('.').length >= INFERRED_DEPTH) continue;
    for (const group of samples.flat().filter(isRecord).slice(0, 200)) {
      // An object with a `name` is one value, such as an author. One with only a `title` is not.
      const entries = Object.entries(group).filter(([inner]) => keyId(inner) !== 'title');
      if (flatten(Object.fromEntries(entries)).length || entries.length > MAX_NESTED_KEYS) continue;
      for (const [inner, value] of entries) {
        const path = `${name}.${inner}`;
        const key: Key = keys.get(keyId(path)) ?? {
          name: path,
          get: (record) => step(get(record), inner),
          samples: [],
        };
        keys.set(keyId(path), key);
        key.samples.push(value);
      }
    }
  }
}

/** Finds every key that any record has, with a sample of its values. */
export async function findKeys(records: DataRecord[], scheduler: Scheduler): Promise<Keys> {
  const keys: Keys = new Map();
  const bySpelling = new Map<string, unknown[]>();
  const stride = Math.ceil(records.length / SAMPLES);

  function addSpelling(name: string): unknown[] {
    const get: Getter = (record) => record[name];
    const known = keys.get(keyId(name));
    const key = known ? { ...known, get: firstOf([known.get, get]) } : { name, get, samples: [] };
    keys.set(keyId(name), key);
    bySpelling.set(name, key.samples);
    return key.samples;
  }

  for (let at = 0; at < records.length; at++) {
    const record = records[at];
    for (const name in record) {
      const samples = bySpelling.get(name) ?? addSpelling(name);
      if ((samples.length < 8 || at % stride === 0) && isPresent(record[name])) {
        samples.push(record[name]);
      }
    }
    if (at % 256 === 0 && scheduler.shouldYield()) await scheduler.yield();
  }

  addNestedKeys(keys);
  return keys;
}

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
