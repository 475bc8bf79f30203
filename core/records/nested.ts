import { isRecord, keyId } from '../data/keys.js';
import { step } from './paths.js';
import type { Key, Keys } from './survey.js';
import { flatten } from './values.js';

/** How deep nested keys become fields without being named in the options. */
const INFERRED_DEPTH = 3;
/** An object with more keys than this is a table of data, not a group of fields. */
const MOST_KEYS = 50;

/** An object that has no name of its own, such as `params`, is a group of further keys. */
export function addNestedKeys(keys: Keys): void {
  // A map's iterator also visits what is added meanwhile, and so goes deeper.
  for (const { name, get, samples } of keys.values()) {
    if (name.split('.').length >= INFERRED_DEPTH) continue;
    for (const group of samples.flat().filter(isRecord).slice(0, 200)) {
      // A title stands for its object, as a name does, but says less about the rest of it.
      const entries = Object.entries(group).filter(([inner]) => keyId(inner) !== 'title');
      if (flatten(Object.fromEntries(entries)).length || entries.length > MOST_KEYS) continue;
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
