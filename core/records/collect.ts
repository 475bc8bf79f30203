import type { Dataset } from '../../sources/dataset.js';
import { Pace } from '../pace.js';
import type { IndexOptions, Role, Value } from '../types.js';
import { BREAK, type Collection, type Page, type TextField } from './collection.js';

const ROLE_KEYS: Record<Role, string[]> = {
  title: ['title', 'name'],
  url: ['url', 'uri', 'permalink', 'href', 'ref'],
  content: ['content', 'body', 'text'],
  summary: ['summary', 'description'],
  tags: ['tags'],
  categories: ['categories'],
  section: ['section'],
  date: ['date'],
  image: ['image', 'banner'],
};

const listOf = (value: unknown): Value[] =>
  [value].flat().filter((item): item is Value => item !== '' && /^[snb]/.test(typeof item));

export async function collect(datasets: Dataset[], options: IndexOptions): Promise<Collection> {
  const pace = new Pace(options.signal);
  const rows = datasets.flatMap(({ records, base }) =>
    records
      .filter((record) => record && typeof record === 'object')
      .map((record) => ({ record: record as Record<string, unknown>, base })),
  );
  const keys = [...new Set(rows.flatMap(({ record }) => Object.keys(record)))];
  const roles = Object.keys(ROLE_KEYS) as Role[];
  const roleOf = (key: string) => roles.find((role) => ROLE_KEYS[role].includes(key.toLowerCase()));
  const keyOf = (name: string) =>
    keys.find((key) => roleOf(key) === name || key.toLowerCase() === name.toLowerCase());
  const others = keys.filter(
    (key) => !roleOf(key) && rows.some(({ record }) => typeof record[key] === 'string'),
  );
  const named = ['title', 'headings', 'summary', 'content', 'tags', 'categories', 'section'];
  const fields = [...named, ...others].map((name, at): TextField => ({
    names: [name.toLowerCase()],
    role: at < named.length ? (name as Role) : undefined,
    search: true,
    store: true,
  }));
  const textKeys = [...named, ...others].map((name) => keyOf(name) ?? '');
  const [url, date, tags, section, image] = ['url', 'date', 'tags', 'section', 'image'].map(
    (name) => keyOf(name) ?? '',
  );
  const pages: Page[] = [];
  for (const { record, base } of rows) {
    const link = (key: string) => {
      const [text] = listOf(record[key]).map(String);
      if (!text || /^\s*(javascript|vbscript|data):/i.test(text)) return undefined;
      return URL.canParse(text, base) ? new URL(text, base).href : text;
    };
    pages.push({
      url: link(url) ?? '',
      texts: textKeys.map((key) => listOf(record[key]).join(BREAK)),
      record,
      date: /^[1-9]\d{3}-\d\d-\d\d/.exec(listOf(record[date]).join())?.[0],
      tags: listOf(record[tags]).map(String),
      section: listOf(record[section]).map(String)[0],
      image: link(image),
    });
    if (pace.isDue()) await pace.rest();
  }
  return {
    pages,
    fields,
    attributes: keys
      .map((key) => ({ name: roleOf(key) ?? key, role: roleOf(key) }))
      .filter(({ role }) => !/url|image|summary|content/.test(role ?? '')),
    reader(name) {
      const key = keyOf(name);
      if (key === undefined) return undefined;
      return {
        valuesOf: (page) => listOf(key === date ? pages[page].date : pages[page].record[key]),
        scaleOf(values) {
          const numbers = Float64Array.from(values, (value) =>
            key === date ? Date.parse(String(value)) / 864e5 : Number(value),
          );
          const isNumeric = numbers.filter((n) => !isNaN(n)).length > values.length / 2;
          const type = typeof values[0] === 'boolean' ? 'boolean' : isNumeric ? 'number' : 'text';
          return Promise.resolve({ type: key === date ? 'date' : type, numbers, warnings: [] });
        },
      };
    },
    warnings: datasets.flatMap(({ warnings }) => warnings),
  };
}
