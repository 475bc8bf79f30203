import type { Value } from '../types.js';
import type { FieldReader } from './collection.js';
import type { Row, Table } from './rows.js';
import { inferScale } from './scale.js';
import { addPath } from './schema.js';

/** `rows` has the row of each page. Undefined if no table has such a field. */
export function fieldReader(
  name: string,
  tables: Table[],
  rows: Row[],
  lang?: string,
): FieldReader | undefined {
  for (const { schema, records } of tables) addPath(schema, records, name);
  const fields = new Map(tables.map((table) => [table, table.schema.find(name)]));
  const first = [...fields.values()].find(Boolean);
  if (!first) return undefined;

  function valuesIn({ record, table, timestamp }: Row): Value[] {
    const field = fields.get(table);
    if (field?.role === 'date') return timestamp ? [timestamp] : [];
    return field ? table.cleaner.values(field.get(record), field) : [];
  }

  return {
    valuesOf(page) {
      const { group } = rows[page];
      // The titles of a page's other records are its headings.
      return group && first.role !== 'title'
        ? [...new Set(group.flatMap(valuesIn))]
        : valuesIn(rows[page]);
    },
    scaleOf: (values) => inferScale(values, first, lang),
  };
}
