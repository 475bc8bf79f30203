import { createHash } from 'node:crypto';
import { SitesiftError } from '../../core/errors.js';
import { shownText } from '../../core/hits/hit.js';
import { collect } from '../../core/records/collect.js';
import {
  BREAK,
  CONTENT,
  HEADINGS,
  SUMMARY,
  TITLE,
  type Collection,
  type Page,
} from '../../core/records/collection.js';
import { isPresent } from '../../core/records/values.js';
import { counted } from '../../core/text/amounts.js';
import { isRecord, pick, type DataRecord } from '../../core/data/keys.js';
import { withoutLocalOrigin } from '../local-files.js';
import type { LoadedRecords } from '../source.js';
import type { AlgoliaRecord, Records } from './plan.js';

export interface LocalIndex extends Pick<LoadedRecords, 'problems'> {
  records: Records;
  warnings: string[];
}

const asId = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** Uses records that already have objectIDs. Algolia stores a numeric objectID as a string. */
function algoliaRecords(given: readonly unknown[], name: string): Omit<LocalIndex, 'problems'> {
  const records: Records = new Map();
  const repeated = new Set<string>();
  for (const [at, record] of given.entries()) {
    if (!isRecord(record)) continue;
    const objectID = asId(record.objectID);
    if (!objectID) {
      const cause = `${name}: record ${at + 1} has no objectID, though others have.`;
      throw new SitesiftError('format', `${cause} Give one to all or to none. Nothing was sent.`);
    }
    if (records.has(objectID)) repeated.add(objectID);
    records.set(objectID, { ...record, objectID });
  }
  const [example] = repeated;
  const warning = `${name} repeats ${counted(repeated.size, 'objectID')}, such as "${example}". Only the last record of each is kept.`;
  return { records, warnings: example ? [warning] : [] };
}

/** A page's text, with each section's heading on a line before it. */
function contentOf(page: Page, { fields }: Collection): string {
  const headings = shownText(page, fields, HEADINGS).split(BREAK);
  const texts = shownText(page, fields, CONTENT).split(BREAK);
  const lines = page.sectionUrls
    ? texts.flatMap((text, at) => [headings[at], text])
    : [...headings, ...texts];
  return lines.filter(Boolean).join('\n');
}

/** @param extraKeys The keys that have no role, such as title or URL. They are copied unchanged. */
function pageValues(collection: Collection, at: number, extraKeys: string[]): DataRecord {
  const { fields, pages } = collection;
  const page = pages[at];
  const hasCategories = fields.every(({ role, store }) => store || role !== 'categories');
  const values: DataRecord = {
    ...Object.fromEntries(extraKeys.map((key) => [key, pick(page.record, key)])),
    url: withoutLocalOrigin(page.url),
    title: shownText(page, fields, TITLE).replaceAll(BREAK, ' '),
    summary: shownText(page, fields, SUMMARY).replaceAll(BREAK, ' '),
    content: contentOf(page, collection),
    tags: page.tags,
    categories: hasCategories ? collection.reader('categories')?.valuesOf(at) : undefined,
    section: page.section,
    date: page.date,
    // Algolia filters and sorts by numbers only.
    date_timestamp: page.date && Date.parse(page.date) / 1000,
    image: page.image && withoutLocalOrigin(page.image),
    // Tells the Algolia back end not to decode entities a second time.
    _plain_text: true,
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isPresent(value)));
}

/** An objectID does not depend on the page's position, so adding a page changes no other record. */
function pageRecords(collection: Collection): Records {
  const { attributes } = collection;
  const extraKeys = attributes.filter(({ role }) => !role).map(({ name }) => name.split('.')[0]);
  const records: Records = new Map();
  const occurrences = new Map<string, number>();
  collection.pages.forEach((page, at) => {
    const values = pageValues(collection, at, extraKeys);
    const name = asId(values.url) || asId(pick(page.record, 'id')) || page.texts[TITLE];
    occurrences.set(name, (occurrences.get(name) ?? 0) + 1);
    const hash = createHash('sha256').update(`${occurrences.get(name)} ${name}`);
    const record: AlgoliaRecord = { ...values, objectID: hash.digest('hex').slice(0, 32) };
    records.set(record.objectID, record);
  });
  return records;
}

/** The records that the remote index should hold, before any is split. */
export async function readLocalIndex(loaded: LoadedRecords): Promise<LocalIndex> {
  const { dataset, options } = loaded;
  const { name, records: given } = dataset;
  const problems = [...loaded.problems];
  const invalid = given.findIndex((record) => !isRecord(record));
  if (invalid >= 0) problems.push(`${name}: record ${invalid + 1} is not an object.`);

  if (given.some((record) => isRecord(record) && asId(record.objectID))) {
    return { ...algoliaRecords(given, name), problems };
  }
  const collection = await collect(
    [{ ...dataset, records: given.filter(isRecord), warnings: [] }],
    options,
  );
  return { records: pageRecords(collection), problems, warnings: collection.warnings };
}
