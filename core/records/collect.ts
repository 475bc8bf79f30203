import type { Dataset } from './dataset.js';
import { isRecord, keyId } from '../data/keys.js';
import { Scheduler } from '../scheduler.js';
import type { IndexOptions } from '../types.js';
import { TITLE, type Collection, type TextField } from './collection.js';
import { align, attributesOf, inferSchema, type Field, type FieldRole } from './schema.js';
import { groupRows } from './group.js';
import { FieldSettings } from './options.js';
import { BOOST_KEY, readPageBoosts } from './page-boosts.js';
import { fieldReader } from './reader.js';
import { isReleaseNotes } from './release-notes.js';
import { readRows, type Row, type Table } from './rows.js';
import { findKeys } from './record-keys.js';
import { Cleaner } from './text.js';
import { guessTitle, makeUpTitles } from './titles.js';

const FIXED_FIELDS: FieldRole[] = ['title', 'headings', 'summary', 'content'];
/** Every page has a text for each field, so records with ever new keys could fill the memory. */
const MAX_TEXT_FIELDS = 100;

/** The value that most records have, if there is one. */
const commonValue = ({ samples = [] }: Partial<Field> = {}): unknown =>
  samples.find((value) => samples.filter((other) => other === value).length > samples.length / 2);

async function tableOf(
  dataset: Dataset,
  settings: FieldSettings | undefined,
  options: IndexOptions,
  scheduler: Scheduler,
): Promise<Table> {
  const warnings = [...dataset.warnings];
  const records = dataset.records.filter(isRecord);
  if (records.length < dataset.records.length) {
    const count = dataset.records.length - records.length;
    const first = dataset.records.findIndex((record) => !isRecord(record)) + 1;
    warnings.push(
      `${dataset.name}: skipped ${count} record(s) that are not objects, first record ${first}.`,
    );
  }

  const keys = await findKeys(records, scheduler);
  const schema = settings?.schemaOf(records, keys, dataset) ?? inferSchema(keys, dataset);
  if (!schema.roles.title && records.length) guessTitle(schema);
  const lang = options.lang || dataset.lang || commonValue(keys.get('lang'));
  const isTag = typeof lang === 'string' && /^[a-z]{2,3}(-\w+)*$/i.test(lang);
  const cleaner = new Cleaner(dataset.decodeEntity);
  return { base: dataset.base, records, schema, cleaner, warnings, lang: isTag ? lang : undefined };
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

/** Turns the records of any sources into pages of plain text, and fields to filter them by. */
export async function collect(
  datasets: Dataset[],
  options: IndexOptions = {},
): Promise<Collection> {
  const scheduler = new Scheduler(options.signal);
  const settings = options.fields ? new FieldSettings(options.fields) : undefined;
  const tables: Table[] = [];
  for (const dataset of datasets) tables.push(await tableOf(dataset, settings, options, scheduler));
  const schemas = tables.map(({ schema }) => schema);

  const isText = ({ search, role }: Field) => search || FIXED_FIELDS.includes(role!);
  const aligned = align(schemas, isText, FIXED_FIELDS);
  const unsearched = aligned.splice(MAX_TEXT_FIELDS).length;
  const fields = aligned.map(textField);

  let rows: Row[] = [];
  for (const [at, table] of tables.entries()) {
    const own = aligned.map((byTable) => byTable[at]);
    rows = rows.concat(await readRows(table, own, scheduler));
  }
  if (options.group !== false) rows = await groupRows(rows, scheduler);
  const pages = rows.map(({ page }) => page);
  await makeUpTitles(pages, fields, scheduler);

  const warnings = [...tables.flatMap((table) => table.warnings), ...(settings?.warnings ?? [])];
  if (unsearched) {
    warnings.push(
      `Only the first ${MAX_TEXT_FIELDS} text fields are searched. Leave some out with the fields option.`,
    );
  }
  const lang = [...tables].sort((a, b) => b.records.length - a.records.length)[0]?.lang;
  const reader = (name: string) => fieldReader(name, tables, rows, lang);
  const boosts = readPageBoosts(pages, reader(BOOST_KEY), warnings);
  const isDemoted = (page: number) =>
    options.demoteReleaseNotes !== false && isReleaseNotes(pages[page].texts[TITLE]);
  return {
    pages,
    fields,
    isDemoted,
    attributes: attributesOf(schemas),
    reader,
    boosts,
    lang,
    warnings,
  };
}
