import type { Hints } from './dataset.js';
import { isRecord, keyId, type DataRecord } from '../data/keys.js';
import { SitesiftError } from '../errors.js';
import type { FieldOptions, Fields } from '../types.js';
import { isFactor } from './page-boosts.js';
import { redact, type Setting } from './redact.js';
import { addPath, isRole, isWithin, inferSchema, type Schema } from './schema.js';
import { keyAtPath, type Keys } from './record-keys.js';

export type Rule = [expected: string, test: (value: unknown) => boolean];

const oneOf = (...allowed: unknown[]): Rule => [
  allowed.map((value) => JSON.stringify(value)).join(' or '),
  (value) => allowed.includes(value),
];

const isKey = (value: unknown): boolean => typeof value === 'string' && value !== '';

export const FIELD_RULES: Record<keyof FieldOptions, Rule> = {
  from: ['a key or a dotted path', isKey],
  weight: ['a number, 0 or more', isFactor],
  search: oneOf(true, false),
  store: oneOf(true, false),
  format: oneOf('html', 'text'),
  dateOrder: oneOf('dmy', 'mdy'),
  decimal: oneOf('.', ','),
};

export function refuse(option: string, cure: string): never {
  throw new SitesiftError('option', `The option ${option} is not valid. ${cure}`);
}

function validate(name: string, setting: unknown): FieldOptions | false {
  if (setting === false) return false;
  const options = typeof setting === 'string' ? { from: setting } : setting;
  if (!isRecord(options)) refuse(`fields.${name}`, 'Give a key, an object of options, or false.');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [option, value] of given) {
    const path = `fields.${name}.${option}`;
    if (!Object.hasOwn(FIELD_RULES, option))
      refuse(path, `Use ${Object.keys(FIELD_RULES).join(', ')}.`);
    const [expected, test] = FIELD_RULES[option as keyof FieldOptions];
    if (!test(value)) refuse(path, `Give ${expected}.`);
  }
  return Object.fromEntries(given);
}

/** The `fields` option, checked, and ready to override what is inferred. */
export class FieldSettings {
  readonly #settings: Setting[];
  readonly #found = new Set<string>();

  constructor(fields: Fields) {
    if (!isRecord(fields)) refuse('fields', 'Give an object, such as { title: "name" }.');
    this.#settings = Object.entries(fields)
      .filter(([, setting]) => setting !== undefined)
      .map(([name, setting]) => [
        isRole(keyId(name)) ? keyId(name) : name,
        validate(name, setting),
      ]);
  }

  /** A warning for each field that is named but that no record has, which is most likely a typo. */
  get warnings(): string[] {
    return this.#settings.flatMap(([name, options]) =>
      options && !this.#found.has(name)
        ? `The option fields.${name} has no effect: no record has "${options.from ?? name}". Check its spelling.`
        : [],
    );
  }

  schemaOf(records: DataRecord[], keys: Keys, hints: Hints): Schema {
    const choices = { ...hints.keys };
    for (const [name, options] of this.#settings) {
      if (!options) choices[name] = false;
      else if (options.from) choices[name] = options.from;
      // Naming a key brings back one that the format would leave out.
      else if (choices[name] === false) delete choices[name];
    }
    const schema = inferSchema(keys, { ...hints, keys: choices }, (path) =>
      keyAtPath(records, path),
    );
    const inferred = inferSchema(keys, hints);

    for (const [name, options] of this.#settings) {
      addPath(options ? schema : inferred, records, name);
      const field = options && schema.find(name);
      if (!field) continue;
      const { from, weight, search = weight === undefined ? field.search : true } = options;
      if (!from || isWithin(field, keyId(from))) this.#found.add(name);
      Object.assign(field, options, { search: search && weight !== 0 });
    }
    redact(this.#settings, schema, inferred, hints);
    return schema;
  }
}
