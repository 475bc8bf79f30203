import type { Hints, TextFormat } from '../../sources/dataset.js';
import { isRecord, keyId } from '../data/keys.js';
import type { FieldOptions, Role } from '../types.js';
import type { Page } from './collection.js';
import { firstOf, type Key, type Keys } from './survey.js';
import { flatten } from './values.js';

/** A role, or one of the two ways in which a record can hold the parts of a page. */
export type Part = Role | 'headings' | 'sections';

/** The keys that usually play each part, as `keyId` spells them. A record's first one counts. */
const USUAL_KEYS: Record<Part, string> = {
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
  /^_|(^|\.)(id|objectid|[ug]u?id|slug|lang|locale|layout|lastmod|dir|path|excerpt|snippet|content(html|text)|breadcrumbs?)$/;
/** Near enough, and spares a cold start the compiling of `\p{L}`. */
const LETTER = /[A-Za-zÀ-\u1fff\u2c00-\uffff]/;
const ID_OR_DATE = /(\b|_)([Ii][Dd]|[Dd]ate)$|[a-z](I[dD]|Date)$/;
/** Addresses, file names, pictures, dates, hashes, language tags, and the kind that Hugo gives every page. */
const NOT_WORDS =
  /^((\w+:|\.*)\/\S*|\S+\.(html?|md|jpe?g|png|webp|gif|svg)|[\da-f-]{24,}|[a-z]{2}(-\w\w)?|page)$|^(<img|\d{4}-\d\d-\d\d)/;

/** How one field is read from the records of one dataset. */
export interface Field extends Key, Omit<FieldOptions, 'format'> {
  role?: Part;
  /** The keys that it is read from. */
  keys: Key[];
  format?: TextFormat;
  /** False for pages' text of which little has tags, since those are then quoted. */
  mayHoldTags: boolean;
  isCommaJoined: boolean;
  /** The role that takes this field's value in a record that lacks a better key for it. */
  standsInFor?: Field;
}

export interface Layout {
  roles: Partial<Record<Part, Field>>;
  fields: Field[];
  add(name: string, from: Key[]): Field;
  /** By role, name or key. */
  find: (name: string) => Field | undefined;
  /** Takes from pages what no hit may carry. */
  conceal?(rows: { page: Page }[]): void;
}

export const isPart = (name: string): name is Part => Object.hasOwn(USUAL_KEYS, name);

/** Numbers that people type, unlike a price or a count. */
const TYPED_NUMBER = /(year|isbn|sku)\d*$/i;

const hasTags = (value: unknown): boolean => typeof value === 'string' && /^\s*<|<\//.test(value);

const holdsWords = (name: string, samples: unknown[]): boolean =>
  !BOOKKEEPING.test(keyId(name)) &&
  !ID_OR_DATE.test(name) &&
  flatten(samples).some(
    (value) => typeof value === 'string' && LETTER.test(value) && !NOT_WORDS.test(value),
  );

/** Some usual keys have other uses too, such as `ref: "A-12"`, `cover: "soft"`, `date: 1851`. */
function looksThePart(part: Part, id: string, { samples }: Key): boolean {
  if (part === 'sections') return !samples.length || samples.flat().some(isRecord);
  const proof = /^(ref|link|path|cover)$/.test(id)
    ? /\/|\.[a-z]/i
    : part === 'date' && /\d\D+\d|\d{5}/;
  const values = flatten(samples);
  return !proof || !values.length || values.some((value) => proof.test(String(value)));
}

/**
 * Decides which keys play which part, and which of the others are worth searching.
 *
 * @param keyAt Finds a chosen key that the survey did not list.
 */
export function layOut(
  keys: Keys,
  hints: Hints,
  keyAt?: (path: string) => Key | undefined,
): Layout {
  const { keys: choices = {}, formats = {} } = hints;
  const roles: Layout['roles'] = {};
  const fields: Field[] = [];
  const unused = new Map(keys);

  function add(name: string, from: Key[], role?: Part): Field {
    const samples = from.flatMap((key) => key.samples);
    const field: Field = {
      name,
      role,
      keys: from,
      samples,
      get: firstOf(from.map((key) => key.get)),
      format: formats[role ?? ''] ?? formats['*'],
      mayHoldTags: role !== 'content' || samples.filter(hasTags).length > samples.length / 4,
      isCommaJoined: /^(tags|categories|keywords)$/i.test(name),
      search: role
        ? !/url|date|image|sections/.test(role)
        : TYPED_NUMBER.test(name) || holdsWords(name, samples),
    };
    fields.push(field);
    if (role) roles[role] = field;
    return field;
  }

  for (const [name, choice] of Object.entries(choices)) {
    if (typeof choice !== 'function') unused.delete(keyId(choice || name));
    const key = typeof choice === 'string' && (keys.get(keyId(choice)) ?? keyAt?.(choice));
    if (key) add(name, [key], isPart(name) ? name : undefined);
  }

  const standIns = new Map<Key, Field>();
  for (const part of Object.keys(USUAL_KEYS) as Part[]) {
    const choice = choices[part];
    if (roles[part]) continue;
    const ids = USUAL_KEYS[part]
      .split(' ')
      .filter((id) => unused.has(id) && looksThePart(part, id, keys.get(id)!));
    const usual = ids.map((id) => keys.get(id)!);
    if (choice === false) {
      unused.delete(ids[0]);
    } else if (typeof choice === 'function') {
      ids.forEach((id) => unused.delete(id));
      add(part, usual, part).get = choice;
    } else if (ids.length || part === 'headings' || (part === 'content' && roles.sections)) {
      // Sections have headings and content, even where no key of the record has.
      unused.delete(ids[0]);
      const field = add(part, usual, part);
      usual.forEach((key) => standIns.set(key, field));
    }
  }
  for (const [id, key] of unused) {
    // What is nested under a key goes with that key.
    const [outer] = id.split('.');
    if (unused.has(outer) || !keys.has(outer)) add(key.name, [key]).standsInFor = standIns.get(key);
  }

  return {
    roles,
    fields,
    add,
    find(name) {
      const id = keyId(name);
      const isNamed = (key: Key) => keyId(key.name) === id;
      // Quarto's key `section` plays another part, so a request for that role must not find it.
      return isPart(id)
        ? (roles[id] ?? fields.find(isNamed))
        : (fields.find(isNamed) ?? fields.find((each) => each.keys.some(isNamed)));
    },
  };
}

/** Lines up the like fields of all datasets: for each name, the field that each layout has. */
export function align(
  layouts: Layout[],
  test: (field: Field) => unknown,
  names: readonly string[] = [],
): (Field | undefined)[][] {
  const byName = new Map<string, (Field | undefined)[]>(names.map((name) => [name, []]));
  layouts.forEach(({ fields }, at) => {
    for (const field of fields.filter(test)) {
      const name = field.role ?? ` ${keyId(field.name)}`;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)![at] = field;
    }
  });
  return [...byName.values()];
}
