import { SitesiftError } from '../errors.js';
import { perColumn, type Column } from './column.js';

export type Compare = (a: number, b: number) => number;

export interface Order {
  /** The value numbers, ascending. In a field of numbers or dates, other values come after. */
  ids: number[];
  /** By value number: its place, shared by equal values. */
  ranks: Uint32Array;
}

function collatorFor(lang: string): Intl.Collator {
  try {
    return new Intl.Collator(lang.replace('_', '-'), { numeric: true });
  } catch {
    return collatorFor('en');
  }
}

/** Orders the values of any column, as readers of this language expect. */
export function orderIn(lang: string): (column: Column) => Order {
  return perColumn(({ values, numbers, type }) => {
    const collator = collatorFor(lang);
    const texts = values.map(String);
    const byText: Compare = (a, b) => collator.compare(texts[a], texts[b]);
    const byNumber: Compare = (a, b) =>
      isNaN(numbers[a]) && isNaN(numbers[b])
        ? byText(a, b)
        : +isNaN(numbers[a]) - +isNaN(numbers[b]) || numbers[a] - numbers[b];
    const compare = type === 'number' || type === 'date' ? byNumber : byText;

    const ids = [...values.keys()].sort(compare);
    const ranks = new Uint32Array(ids.length);
    for (let i = 1; i < ids.length; i++) {
      ranks[ids[i]] = compare(ids[i - 1], ids[i]) === 0 ? ranks[ids[i - 1]] : i;
    }
    return { ids, ranks };
  });
}

/** Undefined for `relevance`. */
export function parseSort(sort: string): { field: string; descending: boolean } | undefined {
  if (sort === 'relevance' || sort === '') return undefined;
  const [, field, direction] = /^(.+):(asc|desc)$/i.exec(sort) ?? [];
  if (field) return { field, descending: direction.toLowerCase() === 'desc' };
  throw new SitesiftError(
    'option',
    `Cannot sort by "${sort}". Use "relevance", "field:asc" or "field:desc".`,
  );
}

/** Compares pages by their first value. Whatever has no place on the scale goes last either way. */
export function byColumn(column: Column, { ranks }: Order, descending: boolean): Compare {
  const { starts, ids, numbers, type } = column;
  const isScaled = type === 'number' || type === 'date';
  const keyOf = (page: number) => {
    if (starts[page] === starts[page + 1]) return ranks.length;
    const id = ids[starts[page]];
    return descending && !(isScaled && isNaN(numbers[id])) ? -ranks[id] : ranks[id];
  };
  return (a, b) => keyOf(a) - keyOf(b);
}

/** The first `count` pages in order, without sorting the rest. */
export function firstPages(pages: ArrayLike<number>, count: number, compare: Compare): number[] {
  const kept: number[] = [];
  let worst = -1;
  for (let i = 0; i < pages.length && count > 0; i++) {
    if (worst >= 0 && compare(pages[i], worst) > 0) continue;
    if (kept.push(pages[i]) < 2 * count) continue;
    kept.sort(compare).length = count;
    worst = kept[count - 1];
  }
  return kept.sort(compare).slice(0, count);
}
