/** Finds the records in parsed data of any shape. */
import { SitesiftError } from '../core/errors.js';
import type { Listing, SourceInfo } from './types.js';
import { isList, isRecord, keyId, pick, type DataRecord } from '../core/data/keys.js';
import { checkDepth } from '../core/data/limits.js';
import { parse } from './parse.js';

interface Found {
  key: string;
  list: unknown;
  wrapper: DataRecord;
}

const USUAL_LIST = /^(pages|posts|items|docs|documents|records|entries|hits|results|data)$/;

/** Whether a value is a list of records, or one encoded as JSON text. */
export const holdsRecords = (value: unknown): boolean =>
  isList(value) ? value.some(isRecord) : typeof value === 'string' && /^\s*\[\s*{/.test(value);

const decodeList = async (list: unknown, source: SourceInfo): Promise<unknown[]> =>
  (typeof list === 'string' ? await parse(list, source) : list) as unknown[];

const hasAny = (value: unknown, ...keys: string[]): boolean =>
  keys.some((key) => ['string', 'number'].includes(typeof pick(value, key)));

const isPage = (value: unknown): boolean =>
  hasAny(value, 'title', 'url', 'uri', 'permalink', 'href', 'content', 'body', 'text');

/** The dumps of elasticlunr and mdBook, in which only their format can find the records. */
export const hidesItsRecords = (data: DataRecord): boolean =>
  !!pick(data, 'documentStore') || !!(pick(data, 'doc_urls') && pick(data, 'index'));

const isEmptyList = (value: unknown): boolean =>
  isList(value) ? !value.length : typeof value === 'string' && /^\s*\[\s*]\s*$/.test(value);

/** The lists at the shallowest level that has any. */
function findLists(data: DataRecord, test: (found: Found) => boolean, name: string): Found[] {
  const seen = new Set<unknown>([data]);
  for (let level = [data], depth = 1; level.length; depth++) {
    checkDepth(depth, name);
    const entries = level.flatMap((wrapper) =>
      Object.entries(wrapper).map(([key, list]) => ({ key, list, wrapper })),
    );
    const lists = entries.filter(test);
    if (lists.length) return lists;
    level = entries
      .map(({ list }) => list)
      .filter((value): value is DataRecord => isRecord(value) && !seen.has(value))
      .filter((value) => seen.add(value));
  }
  return [];
}

/** Joins every list of pages. Failing that takes the likeliest list, and names the others. */
async function chooseAmong(found: Found[], source: SourceInfo): Promise<Listing> {
  const lists = [];
  for (const each of found) lists.push({ ...each, records: await decodeList(each.list, source) });
  let chosen = lists.filter(({ records }) => records.some((record) => hasAny(record, 'title')));
  if (!chosen.length) chosen = lists.filter(({ key }) => USUAL_LIST.test(keyId(key)));
  if (!chosen.length) {
    const [longest, ...others] = lists.sort((a, b) => b.records.length - a.records.length);
    chosen = [longest];
    if (others.length) {
      source.warnings.push(
        `${source.name} holds several lists. "${longest.key}" was read, and "${others[0].key}" was not. Pass the one that you mean.`,
      );
    }
  }
  return { records: chosen.flatMap(({ records }) => records), wrapper: chosen[0].wrapper };
}

/** An object whose values are the records, such as `{ "/about/": { "title": "About" } }`. */
function asKeyed(data: unknown, test: (value: unknown) => boolean): Listing | undefined {
  if (!isRecord(data)) return undefined;
  const records = Object.values(data);
  const filled = records.filter((value) => isRecord(value) && Object.keys(value).length);
  const isKeyed = filled.filter(test).length > filled.length / 2;
  const strays = records.filter((value) => value !== null && !isRecord(value));
  return isKeyed && strays.length < filled.length
    ? { records, wrapper: {}, names: Object.keys(data) }
    : undefined;
}

/** Values that have the same keys are records, whatever those keys are. */
function asTable(data: DataRecord): Listing | undefined {
  const shapeOf = (value: unknown) => (isRecord(value) ? Object.keys(value).join() : '');
  const [first, ...rest] = Object.values(data);
  return rest.length && rest.some((value) => shapeOf(value) === shapeOf(first))
    ? asKeyed(data, isRecord)
    : undefined;
}

function flattenLists(list: unknown[], name: string, depth = 1): unknown[] {
  checkDepth(depth, name);
  return list.flatMap((item) => (isList(item) ? flattenLists(item, name, depth + 1) : [item]));
}

async function searchObject(data: DataRecord, source: SourceInfo): Promise<Listing | undefined> {
  if (hidesItsRecords(data) || !Object.keys(data).length) return { records: [], wrapper: data };

  const entries = Object.entries(data);
  const hasUsualList = entries.some(([key, list]) => USUAL_LIST.test(keyId(key)) && isList(list));
  const isWrapper =
    hasUsualList || (!pick(data, 'content') && Object.values(data).some(holdsRecords));
  if (isPage(data) && !isWrapper) return { records: [data], wrapper: {} };

  const isUsualEmpty = ({ key, list }: Found) => isEmptyList(list) && USUAL_LIST.test(keyId(key));
  const lists = findLists(data, (at) => holdsRecords(at.list) || isUsualEmpty(at), source.name);
  // In `{ site: { title }, data: { pages: [] } }` the objects are no records.
  const isWrapped = lists.length === 1 && USUAL_LIST.test(keyId(lists[0].key));
  const keyed = isWrapped && !isPage(lists[0].wrapper) ? undefined : asKeyed(data, isPage);
  if (keyed && lists[0]?.wrapper !== data) return keyed;
  if (lists.length) return chooseAmong(lists, source);

  const [inner] = findLists(data, ({ list }) => !!asKeyed(list, isPage), source.name);
  if (inner) return asKeyed(inner.list, isPage);
  const [empty] = findLists(data, ({ list }) => isEmptyList(list), source.name);
  const isOnlyList = empty && Object.values(empty.wrapper).filter(isList).length === 1;
  return asTable(data) ?? (isOnlyList ? { records: [], wrapper: empty.wrapper } : undefined);
}

/** The records may be a bare list, wrapped at any depth, keyed, in several lists, or just one. */
export async function findListing(data: unknown, source: SourceInfo): Promise<Listing> {
  const wrapper = isRecord(data) ? data : {};
  const lists = (isRecord(data) ? Object.values(data) : [data]).filter(holdsRecords);
  // An object with content of its own may be one record, and its list only a field.
  if (lists.length === 1 && !wrapper.content) {
    return { records: await decodeList(lists[0], source), wrapper };
  }

  let listing: Listing | undefined;
  if (isRecord(data)) listing = await searchObject(data, source);
  if (isList(data)) {
    const records = flattenLists(data, source.name);
    if (!records.length || records.some(isRecord)) listing = { records, wrapper: {} };
  }
  if (listing) return listing;

  const found = isRecord(data)
    ? `an object with the keys ${Object.keys(data).slice(0, 5).join(', ').slice(0, 100)}`
    : isList(data)
      ? 'a list without any object in it'
      : `just ${data === null || data === undefined ? String(data) : `a ${typeof data}`}`;
  throw new SitesiftError(
    'format',
    `${source.name} holds no records: it is ${found}. Give an array of objects, such as [{"title": "…", "url": "…"}].`,
  );
}
