import { isRecord, type DataRecord } from '../data/keys.js';
import type { Scheduler } from '../scheduler.js';
import type { Value } from '../types.js';
import { BREAK, type Page } from './collection.js';
import { readDates } from './dates.js';
import { readIsoDate, type Timestamp } from './iso-date.js';
import type { Field, Schema } from './schema.js';
import { linker } from './links.js';
import { addSections } from './sections.js';
import type { Cleaner } from './text.js';
import { flatten } from './values.js';

/** One record, and the page that it is read as. */
export interface Row {
  page: Page;
  record: DataRecord;
  table: Table;
  timestamp?: Timestamp;
  /** All the rows of a page that several records make, the page's own first. */
  group?: Row[];
}

/** The records of one dataset, and how to read them. */
export interface Table {
  base?: string;
  records: DataRecord[];
  schema: Schema;
  cleaner: Cleaner;
  lang?: string;
  warnings: string[];
}

/** `textFields` has the dataset's field for each of the collection's texts, where it has one. */
function pageReader(
  { base, schema, cleaner }: Table,
  textFields: (Field | undefined)[],
): (record: DataRecord) => Page {
  const { url, image, tags, section, sections } = schema.roles;
  const linkOf = linker(base, cleaner);
  const wordsOf = (record: DataRecord, field: Field): string[] =>
    cleaner.values(field.get(record), field).map(String);

  function textOf(record: DataRecord, field: Field): string {
    const raw = field.get(record);
    if (raw === undefined || raw === field.fallbackFor?.get(record)) return '';
    return typeof raw === 'string' && !field.isCommaJoined
      ? cleaner.text(raw, field)
      : cleaner.values(raw, field).join(field.role === 'title' ? ' ' : BREAK);
  }

  const blank = textFields.map(() => '');
  return (record) => {
    const texts = blank.slice();
    for (let at = 0; at < textFields.length; at++) {
      const field = textFields[at];
      if (field) texts[at] = textOf(record, field);
    }
    const page: Page = {
      url: linkOf(url?.get(record)),
      texts,
      record,
      date: undefined,
      tags: tags ? wordsOf(record, tags) : [],
      section: section && wordsOf(record, section)[0],
      image: (image && linkOf(image.get(record), true)) || undefined,
    };
    if (sections) addSections(page, record, schema, cleaner, linkOf);
    return page;
  };
}

const isBlank = (value: unknown): boolean => !isRecord(value) && !flatten(value).length;

/** Sets the dates that are not written as ISO's are. They are read together, to settle their order. */
async function readOtherDates(
  dates: Map<Row, Value>,
  table: Table,
  scheduler: Scheduler,
): Promise<void> {
  const values = [...new Set(dates.values())];
  const { timestamps, warnings } = await readDates(
    values,
    table.schema.roles.date!,
    table.lang,
    scheduler,
  );
  const byValue = new Map(values.map((value, at) => [value, timestamps[at] || undefined]));
  for (const [row, value] of dates) {
    row.timestamp = byValue.get(value);
    row.page.date = row.timestamp?.slice(0, 10);
  }
  table.warnings.push(...warnings);
}

/** Reads every record that has anything in it. */
export async function readRows(
  table: Table,
  textFields: (Field | undefined)[],
  scheduler: Scheduler,
): Promise<Row[]> {
  const { records, schema } = table;
  const readPage = pageReader(table, textFields);
  const { date } = schema.roles;
  const rows: Row[] = [];
  const otherDates = new Map<Row, Value>();

  for (let at = 0; at < records.length; at++) {
    const record = records[at];
    const page = readPage(record);
    if (!page.url && !page.texts.some(Boolean) && Object.values(record).every(isBlank)) continue;
    const row: Row = { page, record, table, timestamp: undefined };
    rows.push(row);

    const written = date && flatten(date.get(record))[0];
    if (written !== undefined && written !== false) {
      row.timestamp = readIsoDate(String(written));
      page.date = row.timestamp?.slice(0, 10);
      if (!row.timestamp) otherDates.set(row, written);
    }
    if (at % 32 === 0 && scheduler.shouldYield()) await scheduler.yield();
  }

  if (otherDates.size) await readOtherDates(otherDates, table, scheduler);
  if (schema.redact) for (const { page } of rows) schema.redact(page);
  return rows;
}
