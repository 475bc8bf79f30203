import { sleep } from '../../core/deadline.js';
import { SitesiftError } from '../../core/errors.js';
import type { ExtractedPage } from '../../extract/extract.js';
import { assembleSite } from '../../extract/site.js';
import { MAX_CONCURRENT_REQUESTS } from '../network/gate.js';
import type { SiteText } from '../sites/format.js';
import type { Progress } from '../sites/jobs.js';
import { readIndex } from '../sites/read-index.js';
import { isUnder, labelOf, pageKey } from '../urls.js';
import { readPage } from './read-page.js';
import { readRobots, type Robots } from './robots.js';
import { sitemapPages } from './sitemap.js';

/** This many failures in a row mean that the site is down or is limiting requests. */
const MAX_CONSECUTIVE_FAILURES = 6;
const MAX_FAILED_SHARE = 0.1;
const NOT_A_PAGE =
  /\.(png|jpe?g|gif|svg|webp|avif|ico|pdf|epub|zip|t?gz|bz2|xz|dmg|exe|deb|iso|mp[34]|webm|woff2?|css|json|xml|txt|csv)$/i;

/** The result of fetching one URL. */
export interface CrawlEntry {
  url: string;
  page?: ExtractedPage;
  /** The URLs that were first found on this page. */
  links: string[];
}

/** Stores a crawl's results, so that it can resume after being stopped at any time. */
export interface Journal {
  read(): Promise<CrawlEntry[]>;
  write(entry: CrawlEntry): Promise<void>;
}

interface CrawlOptions {
  root: string;
  /** The maximum number of pages to fetch. */
  limit: number;
  /** Where to start besides the root, if there is no sitemap. */
  seeds?: string[];
  journal: Journal;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** The queue of URLs to fetch, without duplicates. */
class Frontier {
  readonly queue: string[] = [];
  readonly #known: Set<string>;

  constructor(
    private readonly options: CrawlOptions,
    private readonly robots: Robots,
    done: CrawlEntry[],
  ) {
    this.#known = new Set(done.map(({ url }) => pageKey(url)));
  }

  get size(): number {
    return this.#known.size;
  }

  covers(url: string): boolean {
    return isUnder(url, this.options.root) && this.robots.allows(url);
  }

  /** Queues the URLs that are new and in scope, and returns them. */
  add(urls: string[]): string[] {
    return urls.filter((url) => {
      const key = pageKey(url);
      if (this.size >= this.options.limit || this.#known.has(key)) return false;
      if (NOT_A_PAGE.test(url) || !this.covers(url)) return false;
      this.#known.add(key);
      this.queue.push(url);
      return true;
    });
  }
}

/**
 * Reads a site's pages into a journal, using its sitemap or else its links. Pages that are already
 * in the journal are not fetched again.
 *
 * @throws If too many requests fail.
 */
export async function crawl(options: CrawlOptions): Promise<void> {
  const { root, limit, journal, signal, seeds = [] } = options;
  const earlier = await journal.read();
  const robots = await readRobots(root, signal);
  const listed = await sitemapPages(root, robots, limit, signal);
  // The sitemap of a host with many versions or sites may list only their front pages.
  const followsLinks = listed.length <= 1;
  const frontier = new Frontier(options, robots, earlier);
  frontier.add(
    followsLinks ? [root, ...listed, ...seeds, ...earlier.flatMap(({ links }) => links)] : listed,
  );
  if (frontier.size === 0) {
    throw new SitesiftError(
      'option',
      `The robots.txt of ${labelOf(root)} asks programs not to read it.`,
    );
  }

  let done = earlier.length;
  let consecutiveFailures = 0;
  const failures: unknown[] = [];

  async function visit(url: string): Promise<void> {
    const result = await readPage(url, signal).catch((error: unknown) => void failures.push(error));
    signal.throwIfAborted();
    consecutiveFailures = result ? 0 : consecutiveFailures + 1;
    if (!result) return;
    // Drop query strings: static sites ignore them, and a calendar can generate endless ones.
    const links = followsLinks ? result.links().map((link) => link.replace(/[?#].*/, '')) : [];
    const page = result.page && frontier.covers(result.page.record.url) ? result.page : undefined;
    await journal.write({ url, page, links: frontier.add(links) });
    options.onProgress({ done: ++done, total: frontier.size });
  }

  options.onProgress({ done, total: frontier.size });
  const concurrency = robots.delay > 0 ? 1 : MAX_CONCURRENT_REQUESTS;
  while (frontier.queue.length > 0 && consecutiveFailures < MAX_CONSECUTIVE_FAILURES) {
    if (robots.delay > 0) await sleep(robots.delay, signal);
    await Promise.all(frontier.queue.splice(0, concurrency).map(visit));
  }
  if (frontier.queue.length > 0 || failures.length > frontier.size * MAX_FAILED_SHARE)
    throw failures.at(-1);
}

/** Builds a site from a journal's pages, by the same rules as `sitesift index`. */
export async function crawledSite(root: string, entries: CrawlEntry[]): Promise<SiteText> {
  const read = entries.flatMap(({ page }) => page ?? []);
  // Several URLs may redirect to one page.
  const distinct = new Map(read.map((page) => [pageKey(page.record.url), page]));
  if (distinct.size === 0) {
    const cause = 'They may need a sign-in or scripts, or ask not to be indexed.';
    throw new SitesiftError('format', `No page of ${labelOf(root)} could be read. ${cause}`);
  }
  const { lang, pages } = await readIndex(assembleSite([...distinct.values()]), { baseUrl: root });
  return { lang, pages };
}
