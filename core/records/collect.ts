import type { Dataset } from '../../sources/dataset.js';
import { isRecord, keyId } from '../../sources/keys.js';
import { Pace } from '../pace.js';
import type { IndexOptions } from '../types.js';
import { TITLE, type Collection, type TextField } from './collection.js';
import { align, layOut, type Field } from './layout.js';
import { withoutAnchor } from './links.js';
import type { FieldSettings } from './options.js';
import { fieldReader } from './reader.js';
import { readRows, type Row, type Table } from './rows.js';
import { survey } from './survey.js';
import { Cleaner } from './text.js';

const FIXED_FIELDS = ['title', 'headings', 'summary', 'content'] as const;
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
  const skipped = dataset.records.length - records.length;
  if (skipped) {
    const first = dataset.records.findIndex((record) => !isRecord(record)) + 1;
    warnings.push(
      `${dataset.name}: skipped ${skipped} record(s) that are not objects, first record ${first}.`,
    );
  }

  const keys = await survey(records, pace);
  const layout = settings?.layOut(records, keys, dataset) ?? layOut(records, keys, dataset);
  if (!layout.roles.title && records.length) (await import('./titles.js')).guessTitle(layout);
  const lang = options.lang || dataset.lang || commonValue(keys.get('lang'));
  const isTag = typeof lang === 'string' && /^[a-z]{2,3}(-\w+)*$/i.test(lang);
  return { base: dataset.base, records, layout, warnings, lang: isTag ? lang : undefined };
}

function textField(aligned: (Field | undefined)[], at: number): TextField {
  const fields = aligned.filter((field) => !!field);
  const role = FIXED_FIELDS[at] ?? fields[0].role;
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

function groupByPage(rows: Row[]): Row[][] {
  const groups: Row[][] = [];
  const byUrl = new Map<string, Row[]>();
  rows.forEach((row) => {
    const url = withoutAnchor(row.page.url);
    const group = url && byUrl.get(url);
    if (group) group.push(row);
    else byUrl.set(url, groups[groups.push([row]) - 1]);
  });
  return groups;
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

  const isFixed = ({ role }: Field) => FIXED_FIELDS.some((name) => name === role);
  const slots = align(layouts, (field) => field.search || isFixed(field), FIXED_FIELDS);
  const unsearched = slots.splice(MAX_TEXT_FIELDS).length;
  const fields = slots.map(textField);

  let rows: Row[] = [];
  for (const [at, table] of tables.entries()) {
    rows = rows.concat(
      await readRows(
        table,
        slots.map((slot) => slot[at]),
        cleaner,
        pace,
      ),
    );
  }
  const groups = options.group === false ? rows.map((row) => [row]) : groupByPage(rows);
  const pages =
    groups.length < rows.length
      ? await (await import('./fold.js')).fold(groups, pace)
      : rows.map(({ page }) => page);
  if (!pages.every(({ texts }) => texts[TITLE])) {
    await (await import('./titles.js')).makeUpTitles(pages, fields, pace);
  }

  const warnings = [...tables.flatMap((table) => table.warnings), ...(settings?.warnings ?? [])];
  if (unsearched) {
    warnings.push(
      `Only the first ${MAX_TEXT_FIELDS} text fields are searched. Leave some out with the fields option.`,
    );
  }
  const { lang } = tables.sort((a, b) => b.records.length - a.records.length)[0] ?? {};
  return {
    pages,
    fields,
    attributes: async () => (await import('./attributes.js')).attributesOf(layouts),
    reader: (name) => fieldReader(name, layouts, groups, cleaner, lang),
    lang,
    warnings,
  };
}
