import { compareVersions, parseVersion } from '../records/versions.js';
import type { FacetValue } from '../types.js';
import { perColumn, type Column } from './column.js';

export type Compare = (a: number, b: number) => number;

/** By value number, how many of the pages have it. */
export function countValues(
  { values, starts, ids }: Column,
  pages: ArrayLike<number>,
): Uint32Array {
  const counts = new Uint32Array(values.length);
  for (let i = 0; i < pages.length; i++) {
    const end = starts[pages[i] + 1];
    for (let at = starts[pages[i]]; at < end; at++) counts[ids[at]]++;
  }
  return counts;
}

/** Compares the values of a column as readers of this language expect. */
export function byText({ values, hasVersions }: Column, lang: string): Compare {
  let collator: Intl.Collator;
  try {
    collator = new Intl.Collator(lang, { numeric: true });
  } catch {
    collator = new Intl.Collator('en', { numeric: true });
  }
  const asText: Compare = (a, b) => collator.compare(String(values[a]), String(values[b]));
  if (!hasVersions) return asText;
  const versions = values.map(parseVersion);
  return (a, b) => {
    const [first, second] = [versions[a], versions[b]];
    if (first && second) return compareVersions(first, second, collator);
    return +!first - +!second || asText(a, b);
  };
}

const alphabetical = perColumn((column, lang) =>
  [...column.values.keys()].sort(byText(column, lang)),
);

export function listValues(
  column: Column,
  pages: ArrayLike<number>,
  selected: number[],
  lang: string,
): FacetValue[] {
  const counts = countValues(column, pages);
  return alphabetical(column, lang)
    .map((id) => ({ value: column.values[id], count: counts[id], selected: selected.includes(id) }))
    .filter((item) => item.count > 0 || item.selected)
    .sort((a, b) => b.count - a.count);
}
