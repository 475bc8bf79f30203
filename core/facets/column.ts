import { Scheduler } from '../scheduler.js';
import type { Collection, FieldReader, Scale } from '../records/collection.js';
import type { Value } from '../types.js';
import { LEVEL_SEPARATOR, WRITTEN_SEPARATOR, valueKey } from './values.js';

/** One field of every page. Each different value is stored once, and known by its number. */
export interface Column extends Scale {
  values: Value[];
  /** Page `p` has the values `ids[starts[p]..starts[p + 1]]`, the one it sorts by first. */
  starts: Uint32Array;
  ids: Uint32Array;
}

/** A field's column by its name. Undefined if no record has the field. */
export type Columns = (name: string) => Promise<Column | undefined>;

/** A spelling met in the data: how often, and the numbers of its value and that value's parents. */
interface Spelling {
  count: number;
  ids: number[];
}

/** Each parent repeats the levels above it, so a text full of `>` would take quadratic space. */
const MAX_LEVELS = 16;

/** `A > B > C` and then `A` and `A > B`. */
function withParents(value: Value): Value[] {
  if (typeof value !== 'string') return [value];
  const levels = value.split(WRITTEN_SEPARATOR);
  const parents = levels
    .slice(1, MAX_LEVELS)
    .map((_, i) => levels.slice(0, i + 1).join(LEVEL_SEPARATOR));
  return [levels.join(LEVEL_SEPARATOR), ...parents];
}

export async function buildColumn(
  reader: FieldReader,
  size: number,
  scheduler: Scheduler,
): Promise<Column> {
  const values: Value[] = [];
  const known = new Map<string, number>();
  const spellings = new Map<Value, Spelling>();
  const starts = new Uint32Array(size + 1);
  const ids: number[] = [];
  const lastPage: number[] = [];

  function idOf(value: Value): number {
    const key = valueKey(value);
    if (!known.has(key)) known.set(key, values.push(value) - 1);
    return known.get(key)!;
  }

  for (let page = 0; page < size; page++) {
    for (const value of reader.valuesOf(page)) {
      let spelling = spellings.get(value);
      if (!spelling) {
        spellings.set(value, (spelling = { count: 0, ids: withParents(value).map(idOf) }));
      }
      spelling.count++;
      for (const id of spelling.ids) {
        if (lastPage[id] !== page) ids.push(id);
        lastPage[id] = page;
      }
    }
    starts[page + 1] = ids.length;
    if (page % 256 === 0 && scheduler.shouldYield()) await scheduler.yield();
  }

  // `Go` and `go` are one value, shown as most records spell it.
  const mostCounted = new Uint32Array(values.length);
  for (const [value, { count, ids }] of spellings) {
    if (count <= mostCounted[ids[0]]) continue;
    mostCounted[ids[0]] = count;
    values[ids[0]] = ids.length > 1 ? withParents(value)[0] : value;
  }
  return { values, starts, ids: Uint32Array.from(ids), ...(await reader.scaleOf(values)) };
}

/** Builds a field's column when a request first names it. */
export function lazyColumns(
  size: number,
  readerOf: (name: string) => FieldReader | undefined | Promise<FieldReader | undefined>,
): Columns {
  const built = new Map<string, Promise<Column>>();
  return async (name) => {
    const reader = built.has(name) ? undefined : await readerOf(name);
    if (reader && !built.has(name)) built.set(name, buildColumn(reader, size, new Scheduler()));
    return built.get(name);
  };
}

export const columnsOf = (collection: Collection): Columns =>
  lazyColumns(collection.pages.length, (name) => collection.reader(name));

/** Caches what is derived from a column. A column belongs to one index, and so to one language. */
export function perColumn<T>(
  derive: (column: Column, lang: string) => T,
): (column: Column, lang?: string) => T {
  const known = new WeakMap<Column, T>();
  return (column, lang = '') => {
    if (!known.has(column)) known.set(column, derive(column, lang));
    return known.get(column)!;
  };
}
