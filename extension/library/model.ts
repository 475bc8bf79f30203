import { counted } from '../../core/text/amounts.js';
import { ask } from '../messages.js';
import { releaseAccess, requireAccess } from '../network/access.js';
import { readBackup, writeBackup } from '../sites/backup.js';
import {
  listSites,
  loadSite,
  loadSites,
  onSitesChanged,
  removeSite,
  saveSites,
  type SiteSummary,
} from '../sites/database.js';
import { urlsOf } from '../sites/format.js';
import { listJobs, onJobsChanged, type Job } from '../sites/jobs.js';
import { mergeSites, searchData } from '../sites/search-data.js';
import { labelOf } from '../urls.js';
import { errorMessage } from '../text.js';

interface Notice {
  text: string;
  isProblem?: boolean;
  undo?: () => Promise<void>;
}

interface LibraryState {
  /** Unset until they are read. */
  sites?: SiteSummary[];
  jobs: Job[];
  /** The root of the site that the search is limited to, if any. */
  only?: string;
  searched?: { data: object };
  notice?: Notice;
}

/** The library page's state, and the user's actions on saved sites. */
export class LibraryModel {
  state: LibraryState = { jobs: [] };
  #loads = 0;

  constructor(private readonly onChange: () => void) {}

  async start(): Promise<void> {
    const readJobs = async (): Promise<void> => this.#set({ jobs: await listJobs() });
    onJobsChanged(() => void readJobs());
    onSitesChanged(() => void this.#load().catch(this.#report));
    await Promise.all([readJobs(), this.#load()]);
  }

  /** Runs a user's action, and shows the error if it fails. */
  readonly runAction = (work: () => Promise<unknown>): void => {
    this.#set({ notice: undefined });
    work().catch(this.#report);
  };

  /** Limits the search to one site, in its own language. Without a root, searches all sites. */
  searchOnly(root?: string): Promise<void> {
    const url = new URL(location.href);
    if (root) url.searchParams.set('only', root);
    else url.searchParams.delete('only');
    history.replaceState(history.state, '', url);
    return this.#load();
  }

  async refresh({ root, source }: SiteSummary): Promise<void> {
    await requireAccess({ root, source });
    await ask('start', { root, source, isRefresh: true });
  }

  async remove(summary: SiteSummary): Promise<void> {
    const { root } = summary;
    // A copy that cannot be read can still be removed, but without Undo.
    const site = await loadSite(root).catch(() => undefined);
    await ask('cancel', { root });
    await removeSite(root);
    const others = [...(await listSites()), ...(await listJobs())];
    await releaseAccess(urlsOf(summary), others.flatMap(urlsOf));
    this.#set({
      notice: { text: `Removed ${labelOf(root)}.`, undo: site && (() => saveSites([site])) },
    });
  }

  /** Downloads one site, or all sites if no root is given. */
  async export(root?: string): Promise<void> {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(writeBackup(await loadSites(root)));
    link.download = `sitesift-${root ? labelOf(root).replace(/[^\w.]+/g, '-') : 'sites'}.json`;
    link.click();
  }

  async import(file: File): Promise<void> {
    const sites = await readBackup(file);
    const dates = new Map((await listSites()).map(({ root, savedAt }) => [root, savedAt]));
    const newer = sites.filter(({ root, savedAt }) => savedAt > (dates.get(root) ?? ''));
    await saveSites(newer);
    const kept = sites.length - newer.length;
    const rest =
      kept > 0 ? ` Kept your own copy of ${counted(kept, 'site')}, which is at least as new.` : '';
    this.#set({ notice: { text: `Imported ${counted(newer.length, 'site')}.${rest}` } });
  }

  #set(change: Partial<LibraryState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }

  readonly #report = (error: unknown): void =>
    this.#set({ notice: { text: errorMessage(error), isProblem: true } });

  async #load(): Promise<void> {
    const load = ++this.#loads;
    const sites = await listSites();
    const wanted = new URLSearchParams(location.search).get('only');
    const only = sites.find(({ root }) => root === wanted)?.root;
    if (load === this.#loads) this.#set({ sites, only });
    const merged = mergeSites(await loadSites(only));
    if (load === this.#loads) this.#set({ searched: { data: searchData(merged) } });
  }
}
