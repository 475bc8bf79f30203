import type { FacetValue } from '../../../core/types.js';

const nameOf = ({ value }: FacetValue): string => String(value);

/**
 * Chooses the rows of a facet so that as little moves as possible. The number of rows does not
 * shrink, since the facets below would jump; values that no match has fill the gap, at count 0.
 *
 * @param values The values now, most frequent first.
 * @param shown The rows on screen.
 * @param isInUse Whether the visitor is working in this facet, so that no row may move or go.
 * @param isPinned Whether a value must be shown, however rare.
 */
export function arrangeRows(
  values: FacetValue[],
  shown: FacetValue[],
  size: number,
  isInUse: boolean,
  isPinned: (value: FacetValue) => boolean,
): FacetValue[] {
  const current = new Map(shown.map((row) => [nameOf(row), { ...row, count: 0, selected: false }]));
  for (const value of values) if (current.has(nameOf(value))) current.set(nameOf(value), value);
  const old = [...current.values()];

  const rows = new Set([...(isInUse ? old : []), ...values.filter(isPinned)]);
  for (const row of [...values.slice(0, size), ...old]) if (rows.size < size) rows.add(row);

  if (isInUse) return [...rows];
  const isSameSet = rows.size === old.length && old.every((row) => rows.has(row));
  if (isSameSet) return old;
  const isNumeric = values.length <= size && values.every(({ value }) => typeof value === 'number');
  return [...rows].sort((a, b) => (isNumeric ? +a.value - +b.value : b.count - a.count));
}
