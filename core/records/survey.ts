import type { DataRecord, Getter } from '../../sources/dataset.js';
import { isRecord, keyId } from '../data/keys.js';
import type { Pace } from '../pace.js';
import { isPresent } from './values.js';

export const SAMPLES = 48;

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

/** Finds every key that any record has. */
export async function survey(records: DataRecord[], pace: Pace): Promise<Keys> {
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
    if (at % 256 === 0 && pace.isDue()) await pace.rest();
  }

  if ([...keys].some(([id, { samples }]) => id !== 'sections' && samples.flat().some(isRecord))) {
    (await import('./nested.js')).addNestedKeys(keys);
  }
  return keys;
}
