import type { DataRecord } from '../../sources/dataset.js';
import { isRecord } from '../data/keys.js';
import type { Pace } from '../pace.js';
import type { Value } from '../types.js';
import { BREAK, type Page } from './collection.js';
import { readIsoDate, type Stamp } from './iso-date.js';
import type { Field, Layout } from './layout.js';
import { linker } from './links.js';
import type { Cleaner } from './text.js';
import { flatten } from './values.js';

/** One record, and the page that it is read as. */
export interface Row {
  page: Page;
  record: DataRecord;
  layout: Layout;
  stamp?: Stamp;
  /** All the rows of a page that several records make, the page's own first. */
  group?: Row[];
}

/** The records of one dataset, and how to read them. */
export interface Table {
  base?: string;
  records: DataRecord[];
  layout: Layout;
  lang?: string;
  warnings: string[];
}

/** `slots` has the dataset's field for each of the collection's texts, where it has one. */
async function pageReader(
  { base, layout }: Table,
  slots: (Field | undefined)[],
  cleaner: Cleaner,
): Promise<(record: DataRecord) => Page> {
  const { url, image, tags, section, sections } = layout.roles;
  const linkOf = linker(base, cleaner);
  const code = sections && (await import('./sections.js'));
  const wordsOf = (record: DataRecord, field: Field): string[] =>
    cleaner.values(field.get(record), field).map(String);

  function textOf(record: DataRecord, field: Field): string {
    const raw = field.get(record);
    if (raw === undefined || raw === field.standsInFor?.get(record)) return '';
    return typeof raw === 'string' && !field.isCommaJoined
      ? cleaner.text(raw, field)
      : cleaner.values(raw, field).join(field.role === 'title' ? ' ' : BREAK);
  }

  const blank = slots.map(() => '');
  return (record) => {
    const texts = blank.slice();
    for (let at = 0; at < slots.length; at++) {
      const field = slots[at];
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
    code?.addSections(page, record, layout, cleaner, linkOf);
    return page;
  };
}

const isBlank = (value: unknown): boolean => !isRecord(value) && !flatten(value).length;

/** Reads every record that has anything in it. */
export async function readRows(
  table: Table,
  slots: (Field | undefined)[],
  cleaner: Cleaner,
  pace: Pace,
): Promise<Row[]> {
  const { records, layout } = table;
  const readPage = await pageReader(table, slots, cleaner);
  const { date } = layout.roles;
  const rows: Row[] = [];
  const unusualDates = new Map<Row, Value>();

  for (let at = 0; at < records.length; at++) {
    const record = records[at];
    let page = readPage(record);
    while (cleaner.pendingCode) {
      await cleaner.pendingCode;
      cleaner.pendingCode = undefined;
      page = readPage(record);
    }
    if (!page.url && !page.texts.some(Boolean) && Object.values(record).every(isBlank)) continue;
    const row: Row = { page, record, layout, stamp: undefined };
    rows.push(row);

    const written = date && flatten(date.get(record))[0];
    if (written !== undefined && written !== false) {
      row.stamp = readIsoDate(String(written));
      page.date = row.stamp?.slice(0, 10);
      if (!row.stamp) unusualDates.set(row, written);
    }
    if (at % 32 === 0 && pace.isDue()) await pace.rest();
  }

  if (unusualDates.size) await (await import('./dates.js')).stampRows(unusualDates, table, pace);
  layout.conceal?.(rows);
  return rows;
}
