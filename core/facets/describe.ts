import type { IndexParts } from '../search.js';
import type { FieldSummary } from '../types.js';

export async function describe({ attributes, columns, size }: IndexParts): Promise<FieldSummary[]> {
  const summaries: FieldSummary[] = [];
  for (const attribute of attributes) {
    const column = await columns(attribute.name);
    if (!column) continue;
    const { type, values, starts } = column;
    let filled = 0;
    for (let page = 0; page < size; page++) if (starts[page + 1] > starts[page]) filled++;
    summaries.push({ ...attribute, type, filled, distinct: values.length });
  }
  return summaries;
}
