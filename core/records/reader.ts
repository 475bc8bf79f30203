import type { Value } from '../types.js';
import type { FieldReader } from './collection.js';
import { daysOf } from './iso-date.js';
import type { Layout } from './layout.js';
import type { Row } from './rows.js';
import type { Cleaner } from './text.js';

/** `groups` holds the rows of each page. Undefined if no layout has such a field. */
export function fieldReader(
  name: string,
  layouts: Layout[],
  groups: Row[][],
  cleaner: Cleaner,
  lang?: string,
): FieldReader | undefined {
  const fields = new Map(layouts.map((layout) => [layout, layout.find(name)]));
  const first = [...fields.values()].find(Boolean);
  if (!first) return undefined;

  function valuesIn({ record, layout, stamp }: Row): Value[] {
    const field = fields.get(layout);
    if (field?.role === 'date') return stamp ? [stamp] : [];
    return field ? cleaner.values(field.get(record), field) : [];
  }

  return {
    valuesOf(page) {
      const rows = groups[page];
      // The titles of a page's other records are its headings.
      if (rows.length === 1 || first.role === 'title') return valuesIn(rows[0]);
      return [...new Set(rows.flatMap(valuesIn))];
    },
    async scaleOf(values) {
      const isDate = first.role === 'date';
      // Words such as a site's sections need no more code to be told from numbers.
      if (!isDate && values.some((value) => /\d|^(true|false)$/i.test(String(value)))) {
        return (await import('./scale.js')).inferScale(values, first, lang);
      }
      const numbers = Float64Array.from(values as string[], daysOf);
      return { type: isDate ? 'date' : 'text', numbers, warnings: [] };
    },
  };
}
