import { SitesiftError } from '../errors.js';
import { parseSort } from '../query/sort.js';
import { parseVersion } from '../records/versions.js';
import { perColumn, type Columns } from './column.js';
import { byText, type Compare } from './count.js';

/** By page, the rank of its first value. It is negative if that is missing, or text among numbers or versions. */
const ranksOf = perColumn((column, lang) => {
  const { values, numbers, type, hasVersions, starts, ids } = column;
  const isScaled = type === 'number' || type === 'date';
  const isStray = values.map((value, id) =>
    hasVersions ? !parseVersion(value) : isScaled && isNaN(numbers[id]),
  );
  const asText = byText(column, lang);
  const compare: Compare = (a, b) =>
    +isStray[a] - +isStray[b] || (isScaled && !isStray[a] ? numbers[a] - numbers[b] : asText(a, b));

  const order = [...values.keys()].sort(compare);
  const ranks = new Int32Array(values.length);
  order.forEach((id, i) => {
    ranks[id] = i > 0 && compare(order[i - 1], id) === 0 ? ranks[order[i - 1]] : i + 1;
  });
  return new Int32Array(starts.length - 1).map((_, page) => {
    if (starts[page] === starts[page + 1]) return -values.length - 1;
    const id = ids[starts[page]];
    return isStray[id] ? -ranks[id] : ranks[id];
  });
});

/** Compares pages as `sort` says. Text among numbers, and then missing values, go last either way. */
export async function comparerOf(
  sort: string,
  columns: Columns,
  lang: string,
): Promise<Compare | undefined> {
  const order = parseSort(sort);
  if (!order) {
    const cure = 'Use "relevance", "field:asc" or "field:desc".';
    throw new SitesiftError('option', `Cannot sort by "${sort}". ${cure}`);
  }
  const column = await columns(order.field);
  if (!column) return undefined;
  const ranks = ranksOf(column, lang);
  const sign = order.direction === 'desc' ? -1 : 1;
  return (a, b) =>
    ranks[a] > 0 && ranks[b] > 0 ? sign * (ranks[a] - ranks[b]) : ranks[b] - ranks[a];
}
