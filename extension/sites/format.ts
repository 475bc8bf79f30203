/**
 * Version 1 of a saved site, as it is stored and exported. Users keep these for years, so a change
 * needs a new version, code that reads the old one, and a new fixture beside the old.
 */
import { SitesiftError } from '../../core/errors.js';
import type { Fields } from '../../core/types.js';
import { isList, isRecord } from '../../core/data/keys.js';
import { webUrl } from '../urls.js';

export const FORMAT_VERSION = 1;
export const PAGE_LIMITS = [100, 500, 2000, 10_000];

interface SavedSection {
  url: string;
  title: string;
  content: string;
}

/** Every value is plain text, and every URL is an absolute HTTP(S) URL. */
export interface SavedPage {
  url: string;
  title: string;
  summary?: string;
  content?: string;
  sections?: SavedSection[];
  date?: string;
  tags?: string[];
  section?: string;
  /** The site's other searchable fields, by name. */
  more?: Record<string, string>;
}

export interface IndexSource {
  type: 'index';
  /** Empty for an index that is inside a page. */
  urls: string[];
  fields?: Fields;
  /** The page where the index was discovered. Discovery runs there again if the index moves. */
  foundAt?: string;
}

export interface CrawlSource {
  type: 'crawl';
  /** The maximum number of pages to fetch. */
  limit: number;
  /** Whether the crawl ended at that limit, or was ended early. */
  isPartial?: boolean;
}

export type SiteSource = IndexSource | CrawlSource;

export interface SiteText {
  lang?: string;
  pages: SavedPage[];
}

export interface Site extends SiteText {
  /** The folder that holds the site, ending in a slash. One copy is kept for each. */
  root: string;
  source: SiteSource;
  /** In the form of `Date.toISOString`. */
  savedAt: string;
}

/** The index that the user chose for a site, whether that site is saved or not. */
export interface Choice extends Pick<IndexSource, 'urls' | 'fields'> {
  version: number;
  /** The name shown to the user. */
  label: string;
}

/** The URLs that a refresh needs access to. */
export const urlsOf = ({ root, source }: Pick<Site, 'root' | 'source'>): string[] =>
  source.type === 'index' ? [root, ...source.urls] : [root];

const text = (value: unknown): string | undefined =>
  (typeof value === 'string' && value) || undefined;
const listOf = <Item>(value: unknown, read: (item: unknown) => Item | undefined): Item[] =>
  isList(value) ? value.flatMap((item) => read(item) ?? []) : [];
const unlessEmpty = <Item>(list: Item[]): Item[] | undefined =>
  list.length > 0 ? list : undefined;

export function languageTag(value: unknown): string | undefined {
  try {
    return Intl.getCanonicalLocales(text(value))[0];
  } catch {
    return undefined;
  }
}

/** Validates an untrusted page and drops unknown keys. Undefined if it has no HTTP(S) URL. */
export function toPage(data: unknown): SavedPage | undefined {
  const url = isRecord(data) && webUrl(data.url);
  if (!url) return undefined;
  const sections = listOf(data.sections, (part) =>
    isRecord(part)
      ? {
          url: webUrl(part.url) ?? url,
          title: text(part.title) ?? '',
          content: text(part.content) ?? '',
        }
      : undefined,
  );
  const more = Object.entries(isRecord(data.more) ? data.more : {}).filter(
    (entry): entry is [string, string] => !!text(entry[1]),
  );
  return {
    url,
    title: text(data.title) ?? url,
    summary: text(data.summary),
    content: text(data.content),
    sections: unlessEmpty(sections),
    date: text(data.date),
    tags: unlessEmpty(listOf(data.tags, text)),
    section: text(data.section),
    more: unlessEmpty(more) && Object.fromEntries(more),
  };
}

function toSource(data: unknown, root: string): SiteSource | undefined {
  if (!isRecord(data)) return undefined;
  const { type, limit, urls, fields } = data;
  if (type === 'crawl' && typeof limit === 'number' && limit >= 1) {
    const isPartial = data.isPartial === true || undefined;
    return { type, limit: Math.min(limit, Math.max(...PAGE_LIMITS)), isPartial };
  }
  if (type !== 'index') return undefined;
  const foundAt = webUrl(data.foundAt);
  return {
    type,
    urls: listOf(urls, webUrl),
    // `openIndex` checks these when it uses them.
    fields: isRecord(fields) ? (fields as Fields) : undefined,
    foundAt: foundAt?.startsWith(root) ? foundAt : undefined,
  };
}

/** @throws {SitesiftError} If the data is not a whole site. */
export function toSite(data: unknown, name: string): Site {
  function fail(problem: string): never {
    throw new SitesiftError('format', `${name} ${problem}. Export it again.`);
  }
  if (!isRecord(data)) fail('is not a site');
  const root = webUrl(data.root);
  if (!root || root !== webUrl('.', root)) fail('has no address of a folder on the web');
  const source = toSource(data.source, root) ?? fail('does not say where it was read from');
  const time = Date.parse(text(data.savedAt) ?? '');
  if (Number.isNaN(time)) fail('has no date');
  const pages = unlessEmpty(listOf(data.pages, toPage)) ?? fail('has no pages');
  // Clamp a future date, which would otherwise count as newer than every later copy.
  const savedAt = new Date(Math.min(time, Date.now())).toISOString();
  return { root, source, savedAt, lang: languageTag(data.lang), pages };
}

export function checkVersion(version: unknown, name: string): void {
  if (version === FORMAT_VERSION) return;
  const isNewer = typeof version === 'number' && version > FORMAT_VERSION;
  throw new SitesiftError(
    'format',
    isNewer
      ? `${name} has format ${version}, and this extension reads up to ${FORMAT_VERSION}. Update sitesift.`
      : `${name} has no known format version. Export it again.`,
  );
}
