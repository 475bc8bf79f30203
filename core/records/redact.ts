import type { Hints } from './dataset.js';
import { isList, isRecord, keyId, type DataRecord } from '../data/keys.js';
import type { FieldOptions, Role } from '../types.js';
import { isWithin, type Field, type Schema } from './schema.js';

/** One entry of the `fields` option. */
export type Setting = [name: string, options: FieldOptions | false];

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

/** Every place in a record that holds what this name stands for. */
function pathsOf(name: string, schema: Schema, hints: Hints): string[] {
  const field = schema.find(name);
  const paths = field?.name === name ? field.keys.map((key) => key.name) : [name];
  if (field?.role === 'content') {
    // The text goes on in the sections, and in any key that a format takes apart by itself.
    const takenApart = Object.keys(hints.keys ?? {}).filter((key) => !hints.keys?.[key]);
    paths.push('sections.content', 'sections.text', 'sections.body', ...takenApart);
  }
  return paths.map(keyId);
}

/** Keeps values that are left out, or not stored, from every hit, whichever field would show them. */
export function redact(settings: Setting[], schema: Schema, inferred: Schema, hints: Hints): void {
  const inUse = settings.map(([, options]) => options && keyId(options.from ?? ''));
  const leftOut = settings
    .flatMap(([name, options]) => (options ? [] : pathsOf(name, inferred, hints)))
    .filter((path) => !inUse.includes(path));
  const unstored = settings.flatMap(([name, options]) =>
    options && options.store === false ? pathsOf(name, schema, hints) : [],
  );
  const hidden = [...leftOut, ...unstored];
  if (!hidden.length) return;

  for (const field of schema.fields) {
    if (hidden.some((path) => isWithin(field, path))) field.store = false;
  }
  const isKept = (field?: Field) =>
    field?.role ?? !leftOut.some((path) => field && isWithin(field, path));
  const { find } = schema;
  schema.fields = schema.fields.filter(isKept);
  schema.find = (name) => [find(name)].find(isKept);
  const isUnstored = (role: Role) => schema.roles[role]?.store === false;
  schema.redact = (page) => {
    page.record = hidden.reduce(without, page.record) as DataRecord;
    if (isUnstored('tags')) page.tags = [];
    for (const role of ['date', 'section', 'image'] as const) {
      if (isUnstored(role)) page[role] = undefined;
    }
  };
}
