import type { Hints, TextFormat } from './dataset.js';
import { isRecord, keyId, type DataRecord } from '../data/keys.js';
import type { FieldOptions, Role } from '../types.js';
import type { Attribute, Page } from './collection.js';
import { BOOST_KEY } from './page-boosts.js';
import { firstOf, keyAtPath, type Key, type Keys } from './record-keys.js';
import { flatten } from './values.js';

/** A role, or one of the two ways in which a record can hold the parts of a page. */
export type FieldRole = Role | 'headings' | 'sections';

/** The keys that usually hold each role, as `keyId` spells them. The first that a record has is used. */
const USUAL_KEYS: Record<FieldRole, string> = {
  title: 'title name headline',
  sections: 'sections',
  headings: 'headings heading',
  summary: 'summary description excerpt snippet',
  content: 'content body text contents contenthtml contenttext plain',
  url: 'url permalink relpermalink uri href ref link path',
  tags: 'tags tag',
  categories: 'categories category',
  section: 'section',
  date: 'date datepublished publishdate published publishedat pubdate releasedate createdat',
  image: 'image banner images thumbnail cover img featuredimage imageurl',
};

/** Ids, languages, copies of the text, and what else generators keep for themselves. */
const BOOKKEEPING =
  /^_|(^|\.)(id|objectid|[ug]u?id|slug|lang|locale|layout|lastmod|dir|path|excerpt|snippet|content(html|text)|breadcrumbs?|searchboost)$/;
/** Close to `\p{L}`, which is slow to compile on a cold start. */
const LETTER = /[A-Za-zÀ-\u1fff\u2c00-\uffff]/;
const ID_OR_DATE = /(\b|_)([Ii][Dd]|[Dd]ate)$|[a-z](I[dD]|Date)$/;
/** URLs, file names, pictures, dates, hashes, language tags, and the kind that Hugo gives every page. */
const NOT_WORDS =
  /^((\w+:|\.*)\/\S*|\S+\.(html?|md|jpe?g|png|webp|gif|svg)|[\da-f-]{24,}|[a-z]{2}(-\w\w)?|page)$|^(<img|\d{4}-\d\d-\d\d)/;

/** How one field is read from the records of one dataset. */
export interface Field extends Key, Omit<FieldOptions, 'format'> {
  role?: FieldRole;
  /** The keys that it is read from. */
  keys: Key[];
  format?: TextFormat;
  isCommaJoined: boolean;
  /** The role that takes this field's value in a record that lacks the role's first key. */
  fallbackFor?: Field;
}

/** How the records of one dataset are read. */
export interface Schema {
  roles: Partial<Record<FieldRole, Field>>;
  fields: Field[];
  add(name: string, from: Key[]): Field;
  /** By role, name or key. */
  find: (name: string) => Field | undefined;
  /** Removes from a page what the `fields` option keeps out of hits. */
  redact?(page: Page): void;
}

export const isRole = (name: string): name is FieldRole => Object.hasOwn(USUAL_KEYS, name);

/** Numbers that people search for, unlike a price or a count. */
const TYPED_NUMBER = /(year|isbn|sku)\d*$/i;

const hasWords = (name: string, samples: unknown[]): boolean =>
  !BOOKKEEPING.test(keyId(name)) &&
  !ID_OR_DATE.test(name) &&
  flatten(samples).some(
    (value) => typeof value === 'string' && LETTER.test(value) && !NOT_WORDS.test(value),
  );

/** Some usual keys have other uses too, such as `ref: "A-12"`, `cover: "soft"`, `date: 1851`. */
function fitsRole(role: FieldRole, id: string, { samples }: Key): boolean {
  if (role === 'sections') return !samples.length || samples.flat().some(isRecord);
  const proof = /^(ref|link|path|cover)$/.test(id)
    ? /\/|\.[a-z]/i
    : role === 'date' && /\d\D+\d|\d{5}/;
  const values = flatten(samples);
  return !proof || !values.length || values.some((value) => proof.test(String(value)));
}

/**
 * Decides which key has which role, and which of the others are worth searching.
 *
 * @param keyAt Finds a chosen key that is not among `keys`, such as a deep path.
 */
export function inferSchema(
  keys: Keys,
  hints: Hints,
  keyAt?: (path: string) => Key | undefined,
): Schema {
  const { keys: choices = {}, formats = {} } = hints;
  const roles: Schema['roles'] = {};
  const fields: Field[] = [];
  const unused = new Map(keys);

  function add(name: string, from: Key[], role?: FieldRole): Field {
    const samples = from.flatMap((key) => key.samples);
    const field: Field = {
      name,
      role,
      keys: from,
      samples,
      get: firstOf(from.map((key) => key.get)),
      format: formats[role ?? ''] ?? formats['*'],
      isCommaJoined: /^(tags|categories|keywords)$/i.test(name),
      search: role
        ? !/url|date|image|sections/.test(role)
        : TYPED_NUMBER.test(name) || hasWords(name, samples),
    };
    fields.push(field);
    if (role) roles[role] = field;
    return field;
  }

  for (const [name, choice] of Object.entries(choices)) {
    if (typeof choice !== 'function') unused.delete(keyId(choice || name));
    const key = typeof choice === 'string' && (keys.get(keyId(choice)) ?? keyAt?.(choice));
    if (key) add(name, [key], isRole(name) ? name : undefined);
  }

  const fallbacks = new Map<Key, Field>();
  for (const role of Object.keys(USUAL_KEYS) as FieldRole[]) {
    const choice = choices[role];
    if (roles[role]) continue;
    const ids = USUAL_KEYS[role]
      .split(' ')
      .filter((id) => unused.has(id) && fitsRole(role, id, keys.get(id)!));
    const usual = ids.map((id) => keys.get(id)!);
    if (choice === false) {
      unused.delete(ids[0]);
    } else if (typeof choice === 'function') {
      ids.forEach((id) => unused.delete(id));
      add(role, usual, role).get = choice;
    } else if (ids.length || role === 'headings' || (role === 'content' && roles.sections)) {
      // Sections have headings and content, even where no key of the record has.
      unused.delete(ids[0]);
      const field = add(role, usual, role);
      usual.forEach((key) => fallbacks.set(key, field));
    }
  }
  for (const [id, key] of unused) {
    // What is nested under a key goes with that key.
    const [outer] = id.split('.');
    if (unused.has(outer) || !keys.has(outer))
      add(key.name, [key]).fallbackFor = fallbacks.get(key);
  }

  return {
    roles,
    fields,
    add,
    find(name) {
      const id = keyId(name);
      const isNamed = (key: Key) => keyId(key.name) === id;
      // Quarto's key `section` has another role, so a request for that role must not find it.
      return isRole(id)
        ? (roles[id] ?? fields.find(isNamed))
        : (fields.find(isNamed) ?? fields.find((each) => each.keys.some(isNamed)));
    },
  };
}

/** Whether a field is read from this path, or from something under it. */
export const isWithin = (field: Field, path: string): boolean =>
  field.keys.some(({ name }) => `${keyId(name)}.`.startsWith(`${path}.`));

/** Makes a dotted path a field to filter by, unless it is one or no record has a value there. */
export function addPath(schema: Schema, records: DataRecord[], path: string): void {
  const key = path.includes('.') && !schema.find(path) && keyAtPath(records, path);
  if (key) schema.add(path, [key]).search = false;
}

/** Lines up the like fields of all datasets: for each name, the field that each schema has. */
export function align(
  schemas: Schema[],
  test: (field: Field) => unknown,
  names: readonly string[] = [],
): (Field | undefined)[][] {
  const byName = new Map<string, (Field | undefined)[]>(names.map((name) => [name, []]));
  schemas.forEach(({ fields }, at) => {
    for (const field of fields.filter(test)) {
      const name = field.role ?? ` ${keyId(field.name)}`;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)![at] = field;
    }
  });
  return [...byName.values()];
}

const isAttribute = ({ role, name, fallbackFor }: Field) =>
  !/url|image|summary|content|headings|sections/.test(role ?? fallbackFor?.role ?? '') &&
  name[0] !== '_' &&
  keyId(name) !== keyId(BOOST_KEY);

/** The fields that are worth filtering or sorting by. */
export function attributesOf(schemas: Schema[]): Attribute[] {
  return align(schemas, isAttribute).map((aligned) => {
    const { name, role, keys } = aligned.find(Boolean)!;
    // People know a field by its key, where it has just one.
    const key = role && schemas.length === 1 && keys.length === 1 ? keys[0].name : name;
    return { name: role === 'title' || isRole(key) ? name : key, role: role as Role | undefined };
  });
}
