import type { DataRecord, Hints } from '../../sources/dataset.js';
import { isRecord, keyId } from '../data/keys.js';
import { SitesiftError } from '../errors.js';
import type { FieldOptions, Fields } from '../types.js';
import { conceal, type Setting } from './conceal.js';
import { isPart, layOut, type Layout } from './layout.js';
import { addPathTo, isWithin, keyAtPath } from './paths.js';
import type { Keys } from './survey.js';

export type Rule = [expected: string, test: (value: unknown) => boolean];

const oneOf = (...allowed: unknown[]): Rule => [
  allowed.map((value) => JSON.stringify(value)).join(' or '),
  (value) => allowed.includes(value),
];

export const FIELD_RULES: Record<keyof FieldOptions, Rule> = {
  from: [
    'a key or a dotted path',
    (value: unknown): boolean => typeof value === 'string' && value !== '',
  ],
  weight: [
    'a number, 0 or more',
    (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0,
  ],
  search: oneOf(true, false),
  store: oneOf(true, false),
  format: oneOf('html', 'text'),
  dateOrder: oneOf('dmy', 'mdy'),
  decimal: oneOf('.', ','),
};

function refuse(option: string, cure: string): never {
  throw new SitesiftError('option', `The option ${option} is not valid. ${cure}.`);
}

function validate(name: string, setting: unknown): FieldOptions | false {
  if (setting === false) return false;
  const options = typeof setting === 'string' ? { from: setting } : setting;
  if (!isRecord(options)) refuse(`fields.${name}`, 'Give a key, an object of options, or false');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [option, value] of given) {
    const path = `fields.${name}.${option}`;
    if (!Object.hasOwn(FIELD_RULES, option))
      refuse(path, `Use ${Object.keys(FIELD_RULES).join(', ')}`);
    const [expected, test] = FIELD_RULES[option as keyof FieldOptions];
    if (!test(value)) refuse(path, `Give ${expected}`);
  }
  return Object.fromEntries(given);
}

/** The `fields` option, checked, and ready to be laid over what is inferred. */
export class FieldSettings {
  readonly #settings: Setting[];
  readonly #found = new Set<string>();

  constructor(fields: Fields) {
    if (!isRecord(fields)) refuse('fields', 'Give an object, such as { title: "name" }');
    this.#settings = Object.entries(fields)
      .filter(([, setting]) => setting !== undefined)
      .map(([name, setting]) => [
        isPart(keyId(name)) ? keyId(name) : name,
        validate(name, setting),
      ]);
  }

  /** What the settings named that no record has, most likely by a slip of the pen. */
  get warnings(): string[] {
    return this.#settings.flatMap(([name, options]) =>
      options && !this.#found.has(name)
        ? `The option fields.${name} has no effect: no record has "${options.from ?? name}". Check its spelling.`
        : [],
    );
  }

  layOut(records: DataRecord[], keys: Keys, hints: Hints): Layout {
    const choices = { ...hints.keys };
    for (const [name, options] of this.#settings) {
      if (!options) choices[name] = false;
      else if (options.from) choices[name] = options.from;
      // Naming a key brings back one that the format would leave out.
      else if (choices[name] === false) delete choices[name];
    }
    const layout = layOut(keys, { ...hints, keys: choices }, (path) => keyAtPath(records, path));
    const inferred = layOut(keys, hints);

    for (const [name, options] of this.#settings) {
      addPathTo({ records, layout: options ? layout : inferred }, name);
      const field = options && layout.find(name);
      if (!field) continue;
      const { from, weight, search = weight === undefined ? field.search : true } = options;
      if (!from || isWithin(field, keyId(from))) this.#found.add(name);
      Object.assign(field, options, { search: search && weight !== 0 });
    }
    conceal(this.#settings, layout, inferred, hints);
    return layout;
  }
}
