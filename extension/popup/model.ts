import {
  discover,
  readCandidate,
  rootOf,
  type Discovery,
  type FoundIndex,
} from '../discovery/discover.js';
import { PageTags } from '../discovery/page.js';
import type { Candidate } from '../discovery/rules.js';
import { ask } from '../messages.js';
import { hasAccess, requestAccess, requireAccess } from '../network/access.js';
import { UnreachableError } from '../network/errors.js';
import { allowOrigin } from '../network/gate.js';
import { runInTab } from '../network/through-tab.js';
import { listSites, loadSite, onSitesChanged, saveSites } from '../sites/database.js';
import type { Site } from '../sites/format.js';
import { listJobs, onJobsChanged, type Job } from '../sites/jobs.js';
import { firstAndLastUrls } from '../sites/read-pieces.js';
import { isUnder, originOf, webUrl } from '../urls.js';
import { errorMessage } from '../text.js';
import { choiceFor, forgetChoice, rememberChoice } from './choices.js';

interface Tab {
  id: number;
  /** Empty unless the tab shows an HTTP(S) page. */
  url: string;
  incognito: boolean;
}

export interface PopupState {
  isDiscovering: boolean;
  /** Unset where the browser does not let an extension see the page. */
  page?: PageTags;
  /** What is searched: the site's own index, or else a saved copy. */
  found?: FoundIndex;
  saved?: Site;
  /** Whether the index is the user's choice, rather than discovered. */
  isChosen?: boolean;
  /** An index on another origin, which waits for the user's consent. */
  crossOrigin?: Candidate;
  job?: Job;
  form?: 'paste' | 'read';
  problem?: string;
  /** URLs that failed, and may work once the user grants host permissions for them. */
  needsAccess?: string[];
}

const deepest = <Item extends { root: string }>(items: Item[], url: string): Item | undefined =>
  items.filter(({ root }) => isUnder(url, root)).sort((a, b) => b.root.length - a.root.length)[0];

/** The popup's state for the current tab's site, and the user's actions on it. */
export class PopupModel {
  state: PopupState = { isDiscovering: true };
  #discovery = new AbortController();
  #lastChoice?: Candidate;

  constructor(
    readonly tab: Tab,
    private readonly onChange: () => void,
  ) {}

  async start(): Promise<void> {
    const { id, url } = this.tab;
    if (!url) return this.set({ isDiscovering: false });
    allowOrigin(url, id);
    onJobsChanged(() => void this.#readJob());
    onSitesChanged(() =>
      this.runAction(() => this.#useSaved(this.state.job?.root ?? this.state.saved?.root)),
    );
    const [html] = await Promise.all([
      runInTab(id, () => document.documentElement.outerHTML),
      this.#readJob(),
    ]);
    this.set({ page: html ? new PageTags(url, html) : undefined });
    if (this.state.job) void ask('wake', null);
    if (!(await this.#useSaved())) await this.#discover();
  }

  set(change: Partial<PopupState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }

  /** Runs a user's action, and shows the error if it fails. */
  readonly runAction = (work: () => Promise<unknown>): void => {
    this.set({ problem: undefined, needsAccess: undefined });
    work().catch((error: unknown) =>
      this.set({ isDiscovering: false, problem: errorMessage(error) }),
    );
  };

  /** Uses an index that the user pasted or agreed to, on whatever origin. */
  async choose(candidate: Candidate): Promise<void> {
    // Store the choice first, because the browser's permission prompt may close the popup.
    if (!this.tab.incognito) await rememberChoice(this.#home, candidate);
    await this.#discover(candidate);
    const { problem, needsAccess } = this.state;
    if (!problem || needsAccess) return;
    await forgetChoice(this.#home);
    this.set({ isChosen: false });
  }

  async paste(text: string): Promise<void> {
    const url = webUrl(text.trim(), this.tab.url);
    if (!url) throw new Error('Give an address that begins with https:// or http://.');
    await this.choose({ label: 'Your index', urls: [url] });
  }

  async rediscover(): Promise<void> {
    await forgetChoice(this.#home);
    await this.#discover();
  }

  async allow(urls: string[]): Promise<void> {
    if (await requestAccess(urls)) await this.#discover(this.#lastChoice);
  }

  async save(): Promise<void> {
    const found = this.state.found!;
    const { urls, fields, lang, pages, pieces } = found;
    const root = rootOf(found, this.tab.url, await firstAndLastUrls(pieces));
    const isRediscoverable = !this.state.isChosen && isUnder(this.tab.url, root);
    const source = {
      type: 'index',
      urls,
      fields,
      foundAt: isRediscoverable ? this.tab.url : undefined,
    } as const;
    // The background script fetches the pieces, so that it continues if the popup closes.
    if (pieces.length > 0) return ask('start', { root, source, tabId: this.tab.id });
    const saved = { root, source, lang, pages, savedAt: new Date().toISOString() };
    await saveSites([saved]);
    this.set({ saved, found: undefined });
  }

  async refresh(): Promise<void> {
    const { root, source } = this.state.saved!;
    const isOwn =
      source.type === 'crawl' ||
      source.urls.every((url) => originOf(url) === originOf(this.tab.url));
    if (!isOwn || !this.state.page) await requireAccess({ root, source });
    await ask('start', { root, source, tabId: this.tab.id, isRefresh: true });
  }

  async read(root: string, limit: number): Promise<void> {
    const { id, url } = this.tab;
    await ask('start', {
      root,
      source: { type: 'crawl', limit },
      tabId: id,
      seeds: [url.replace(/[?#].*/, '')],
    });
    this.set({ form: undefined });
  }

  get #home(): string {
    return this.state.page!.home;
  }

  async #readJob(): Promise<void> {
    this.set({ job: deepest(await listJobs(), this.tab.url) });
  }

  /** Searches the copy that is saved under this root, or else the one that covers the page. */
  async #useSaved(root?: string): Promise<boolean> {
    const { page } = this.state;
    const covering = root ?? deepest(await listSites(), this.tab.url)?.root;
    const saved = covering ? await loadSite(covering) : undefined;
    if (!saved) return false;
    // A host may hold one site at its root, and others under sub-paths.
    const isAbove = !root && page && page.home.length > saved.root.length;
    if (isAbove && !saved.pages.some(({ url }) => isUnder(url, page.home))) return false;
    this.#discovery.abort();
    this.set({ saved, found: undefined, crossOrigin: undefined, isDiscovering: false });
    return true;
  }

  async #discover(choice?: Candidate): Promise<void> {
    const { page } = this.state;
    if (!page) return this.set({ isDiscovering: false });
    this.#discovery.abort();
    const { signal } = (this.#discovery = new AbortController());
    choice = this.#lastChoice = choice ?? (await choiceFor(page.home));
    this.set({ isDiscovering: true, isChosen: !!choice, crossOrigin: undefined });
    try {
      for (const url of choice?.urls ?? []) allowOrigin(url);
      const { found, crossOrigin, problem }: Discovery = choice
        ? { found: await readCandidate(choice, page.url, signal) }
        : await discover(page, signal);
      signal.throwIfAborted();
      this.set({ crossOrigin });
      if (problem) throw problem;
      this.set({
        found,
        saved: found ? undefined : this.state.saved,
        form: undefined,
        isDiscovering: false,
      });
    } catch (error) {
      const urls = choice?.urls ?? [page.url];
      const mayHelp = error instanceof UnreachableError && !(await hasAccess(urls));
      if (signal.aborted) return;
      this.set({
        isDiscovering: false,
        problem: errorMessage(error),
        needsAccess: mayHelp ? urls : undefined,
      });
    }
  }
}
