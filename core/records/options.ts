import type { DataRecord, Hints } from '../../sources/dataset.js';
import { isList, isRecord, keyId } from '../../sources/keys.js';
import { SitesiftError } from '../errors.js';
import type { FieldOptions, Fields } from '../types.js';
import { isPart, layOut, type Field, type Layout } from './layout.js';
import type { Keys } from './survey.js';

const oneOf = (...allowed: unknown[]): [string, (value: unknown) => boolean] => [
  allowed.map((value) => JSON.stringify(value)).join(' or '),
  (value) => allowed.includes(value),
];

const RULES: Record<keyof FieldOptions, [expected: string, test: (value: unknown) => boolean]> = {
  from: ['a key or a dotted path', (value) => typeof value === 'string' && value !== ''],
  weight: ['a number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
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
    if (!Object.hasOwn(RULES, option)) refuse(path, `Use ${Object.keys(RULES).join(', ')}`);
    const [expected, test] = RULES[option as keyof FieldOptions];
    if (!test(value)) refuse(path, `Give ${expected}`);
  }
  return Object.fromEntries(given);
}

/** A copy without what is at this path. */
function without(value: unknown, path: string): unknown {
  if (isList(value)) {
    const [, index, rest] = /^(\d+)(?:\.(.+))?$/.exec(path) ?? [];
    if (!index) return value.map((item) => (isRecord(item) ? without(item, path) : item));
    return value.map((item, at) => (at !== Number(index) ? item : rest && without(item, rest)));
  }
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) => {
      const id = keyId(key);
      if (id === path) return [];
      return [[key, path.startsWith(`${id}.`) ? without(inner, path.slice(id.length + 1)) : inner]];
    }),
  );
}

const isWithin = (field: Field, outer: string): boolean =>
  field.keys.some(({ name }) => `${keyId(name)}.`.startsWith(`${outer}.`));

/** The `fields` option, checked, and ready to be laid over what is inferred. */
export class FieldSettings {
  readonly #settings: [name: string, options: FieldOptions | false][];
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
    const layout = layOut(records, keys, { ...hints, keys: choices });

    for (const [name, options] of this.#settings) {
      const field = options && layout.find(name);
      if (!field) continue;
      const { from, weight, search = weight === undefined ? field.search : true } = options;
      if (!from || isWithin(field, keyId(from))) this.#found.add(name);
      Object.assign(field, options, { search: search && weight !== 0 });
    }
    this.#conceal(layout, layOut(records, keys, hints), hints);
    return layout;
  }

  /** Keeps what is left out or not stored from every hit, by whichever field it would get there. */
  #conceal(layout: Layout, inferred: Layout, hints: Hints): void {
    const paths = new Set<string>();
    const leftOut = new Set<string>();
    for (const [name, options] of this.#settings) {
      if (options && options.store !== false) continue;
      const field = (options ? layout : inferred).find(name);
      const isRole = field?.role === name;
      const sources = isRole || (options && options.from) ? (field?.keys ?? []) : [{ name }];
      for (const source of sources) {
        const id = keyId(source.name);
        const isUsedElsewhere = this.#settings.some(
          ([, other]) => other && other.from && keyId(other.from) === id,
        );
        if (options || !isUsedElsewhere) paths.add(id);
        if (!options && !isUsedElsewhere) leftOut.add(id);
      }
      if (field?.role === 'content') {
        for (const path of ['sections.content', 'sections.text', 'sections.body']) paths.add(path);
        // The keys that a format takes apart by itself may hold the text too.
        for (const [key, choice] of Object.entries(hints.keys ?? {})) {
          if (!choice) paths.add(keyId(key));
        }
      }
    }
    if (!paths.size) return;

    for (const field of layout.fields) {
      const isAmong = (set: Set<string>) => [...set].some((path) => isWithin(field, path));
      if (isAmong(paths)) field.store = false;
      if (!field.role && isAmong(leftOut)) field.search = false;
    }
    layout.conceal = (record) => [...paths].reduce(without, record) as DataRecord;
  }
}
