import type { Dataset } from '../../sources/dataset.js';
import { isRecord, keyId } from '../data/keys.js';
import { Pace } from '../pace.js';
import type { IndexOptions } from '../types.js';
import { TITLE, type Collection, type TextField } from './collection.js';
import { align, layOut, type Field, type Part } from './layout.js';
import { withoutAnchor } from './links.js';
import type { FieldSettings } from './options.js';
import { fieldReader } from './reader.js';
import { readRows, type Row, type Table } from './rows.js';
import { survey } from './survey.js';
import { Cleaner } from './text.js';

const FIXED_FIELDS: Part[] = ['title', 'headings', 'summary', 'content'];
/** Every page has a text for each field, so records that share no keys must not add up. */
const MAX_TEXT_FIELDS = 100;

/** The value that most records have, if there is one. */
const commonValue = ({ samples = [] }: Partial<Field> = {}): unknown =>
  samples.find((value) => samples.filter((other) => other === value).length > samples.length / 2);

async function tableOf(
  dataset: Dataset,
  settings: FieldSettings | undefined,
  options: IndexOptions,
  pace: Pace,
): Promise<Table> {
  const warnings = [...dataset.warnings];
  const records = dataset.records.filter(isRecord);
  if (records.length < dataset.records.length) {
    warnings.push((await import('./omissions.js')).skippedRecords(dataset));
  }

  const keys = await survey(records, pace);
  const layout = settings?.layOut(records, keys, dataset) ?? layOut(keys, dataset);
  if (!layout.roles.title && records.length) (await import('./titles.js')).guessTitle(layout);
  const lang = options.lang || dataset.lang || commonValue(keys.get('lang'));
  const isTag = typeof lang === 'string' && /^[a-z]{2,3}(-\w+)*$/i.test(lang);
  return { base: dataset.base, records, layout, warnings, lang: isTag ? lang : undefined };
}

function textField(aligned: (Field | undefined)[], at: number): TextField {
  const fields = aligned.filter((field) => !!field);
  const role = (FIXED_FIELDS[at] ?? fields[0].role) as TextField['role'];
  const names = fields
    .flatMap((field) => [field, ...field.keys.slice(0, 1)])
    .flatMap(({ name }) => [name.toLowerCase(), keyId(name)]);
  return {
    names: [...new Set(role ? [role, ...names] : names)],
    role,
    weight: fields[0]?.weight,
    search: fields.every((field) => field.search),
    store: fields.every((field) => field.store !== false),
  };
}

function sharesPages(rows: Row[]): boolean {
  const urls = rows.map(({ page }) => withoutAnchor(page.url)).filter(Boolean);
  return new Set(urls).size < urls.length;
}

/** Turns the records of any sources into pages of plain text, and fields to filter them by. */
export async function collect(
  datasets: Dataset[],
  options: IndexOptions = {},
): Promise<Collection> {
  const pace = new Pace(options.signal);
  const cleaner = new Cleaner();
  const settings = options.fields
    ? new (await import('./options.js')).FieldSettings(options.fields)
    : undefined;
  const tables: Table[] = [];
  for (const dataset of datasets) tables.push(await tableOf(dataset, settings, options, pace));
  const layouts = tables.map(({ layout }) => layout);

  const isText = ({ search, role }: Field) => search || FIXED_FIELDS.includes(role!);
  const slots = align(layouts, isText, FIXED_FIELDS);
  const unsearched = slots.splice(MAX_TEXT_FIELDS).length;
  const fields = slots.map(textField);

  let rows: Row[] = [];
  for (const [at, table] of tables.entries()) {
    const own = slots.map((slot) => slot[at]);
    rows = rows.concat(await readRows(table, own, cleaner, pace));
  }
  if (options.group !== false && sharesPages(rows)) {
    rows = await (await import('./fold.js')).fold(rows, pace);
  }
  const pages = rows.map(({ page }) => page);
  if (!pages.every(({ texts }) => texts[TITLE])) {
    await (await import('./titles.js')).makeUpTitles(pages, fields, pace);
  }

  const warnings = [...tables.flatMap((table) => table.warnings), ...(settings?.warnings ?? [])];
  if (unsearched) warnings.push((await import('./omissions.js')).unsearchedFields(MAX_TEXT_FIELDS));
  const lang = tables.sort((a, b) => b.records.length - a.records.length)[0]?.lang;
  return {
    pages,
    fields,
    attributes: async () => (await import('./attributes.js')).attributesOf(layouts),
    reader: (name) => fieldReader(name, layouts, rows, cleaner, lang),
    async addPath(path) {
      for (const table of tables) (await import('./paths.js')).addPathTo(table, path);
    },
    lang,
    warnings,
  };
}
