import type { Attribute } from '../records/collection.js';
import type { FieldSummary } from '../types.js';
import type { Column, Columns } from './column.js';

export function summarize({ type, values, starts }: Column): Omit<FieldSummary, 'name'> {
  const filled = starts.filter((start, page) => start < starts[page + 1]).length;
  return { type, filled, distinct: values.length };
}

export async function describe(attributes: Attribute[], columns: Columns): Promise<FieldSummary[]> {
  const summaries: FieldSummary[] = [];
  for (const attribute of attributes) {
    const column = await columns(attribute.name);
    if (column) summaries.push({ ...attribute, ...summarize(column) });
  }
  return summaries;
}
