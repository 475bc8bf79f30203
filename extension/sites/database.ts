import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Journal, CrawlEntry } from '../crawl/crawl.js';
import { labelOf } from '../urls.js';
import { checkVersion, FORMAT_VERSION, type SavedPage, type Site } from './format.js';

/** A site without its pages, so that the list of sites is quick to read. */
export interface SiteSummary extends Omit<Site, 'pages'> {
  version: number;
  pageCount: number;
  bytes: number;
}

interface Schema extends DBSchema {
  sites: { key: string; value: SiteSummary };
  /** Each site's pages as JSON, by root. */
  pages: { key: string; value: string };
  /** The results of crawls in progress, by root and URL. */
  journal: { key: [string, string]; value: CrawlEntry };
}

const CHANNEL = 'saved-sites';
let connection: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= openDB<Schema>('sitesift', 1, {
    upgrade(db) {
      db.createObjectStore('sites', { keyPath: 'root' });
      db.createObjectStore('pages');
      db.createObjectStore('journal');
    },
    terminated: () => (connection = undefined),
  });
  return connection;
}

function notifyChanged(): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(null);
  channel.close();
}

/** Calls the listener when a site is saved or removed, by any part of the extension. */
export function onSitesChanged(listener: () => void): void {
  new BroadcastChannel(CHANNEL).onmessage = listener;
}

export async function listSites(): Promise<SiteSummary[]> {
  const sites = await (await database()).getAll('sites');
  return sites.sort((a, b) => labelOf(a.root).localeCompare(labelOf(b.root)));
}

export async function loadSite(root: string): Promise<Site | undefined> {
  const transaction = (await database()).transaction(['sites', 'pages']);
  const [summary, json] = await Promise.all([
    transaction.objectStore('sites').get(root),
    transaction.objectStore('pages').get(root),
  ]);
  if (!summary || !json) return undefined;
  const { version, source, savedAt, lang } = summary;
  checkVersion(version, `The copy of ${labelOf(root)}`);
  return { root, source, savedAt, lang, pages: JSON.parse(json) as SavedPage[] };
}

/** Loads every site, or only the one with this root. */
export async function loadSites(only?: string): Promise<Site[]> {
  const roots = only ? [only] : (await listSites()).map(({ root }) => root);
  const sites = await Promise.all(roots.map(loadSite));
  return sites.filter((site) => !!site);
}

/** Saves the sites in one transaction, so that a failure leaves every old copy unchanged. */
export async function saveSites(sites: Site[]): Promise<void> {
  const rows = sites.map(({ pages, ...site }) => {
    const json = JSON.stringify(pages);
    const sizes = { pageCount: pages.length, bytes: new Blob([json]).size };
    return { json, summary: { ...site, ...sizes, version: FORMAT_VERSION } };
  });
  const transaction = (await database()).transaction(['sites', 'pages'], 'readwrite', {
    durability: 'strict',
  });
  const writes = rows.flatMap(({ json, summary }) => [
    transaction.objectStore('pages').put(json, summary.root),
    transaction.objectStore('sites').put(summary),
  ]);
  // The other writes fail with a bare AbortError; the transaction knows the cause.
  await Promise.all([transaction.done, ...writes]).catch((error: unknown) => {
    throw transaction.error ?? error;
  });
  notifyChanged();
}

export async function removeSite(root: string): Promise<void> {
  const transaction = (await database()).transaction(['sites', 'pages'], 'readwrite');
  await Promise.all([
    transaction.objectStore('sites').delete(root),
    transaction.objectStore('pages').delete(root),
    transaction.done,
  ]);
  notifyChanged();
}

export function journalOf(root: string): Journal & { clear(): Promise<void> } {
  // An array sorts after every string.
  const range = IDBKeyRange.bound([root], [root, []]);
  return {
    read: async () => (await database()).getAll('journal', range),
    write: async (entry) =>
      void (await (await database()).put('journal', entry, [root, entry.url])),
    clear: async () => (await database()).delete('journal', range),
  };
}
