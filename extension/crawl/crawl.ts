import { SitesiftError } from '../../core/errors.js';
import type { ExtractedPage } from '../../extract/extract.js';
import { assembleSite } from '../../extract/site.js';
import { REQUESTS_AT_ONCE } from '../network/gate.js';
import type { SiteText } from '../sites/format.js';
import type { Progress } from '../sites/jobs.js';
import { readIndex } from '../sites/read-index.js';
import { isUnder, nameOf, pageKey } from '../urls.js';
import { readPage } from './read-page.js';
import { readRobots, type Robots } from './robots.js';
import { listedPages } from './sitemap.js';

/** This many failures in a row mean that the site is down, or wants to be left alone. */
const MAX_FAILURES_IN_A_ROW = 6;
const MAX_FAILED_SHARE = 0.1;
const NOT_A_PAGE =
  /\.(png|jpe?g|gif|svg|webp|avif|ico|pdf|epub|zip|t?gz|bz2|xz|dmg|exe|deb|iso|mp[34]|webm|woff2?|css|json|xml|txt|csv)$/i;

/** What came of one request. */
export interface Outcome {
  url: string;
  page?: ExtractedPage;
  /** The addresses that this page was the first to name. */
  links: string[];
}

/** Keeps a crawl's work, so that it can go on after being stopped at any moment. */
export interface Journal {
  read(): Promise<Outcome[]>;
  write(outcome: Outcome): Promise<void>;
}

interface CrawlOptions {
  root: string;
  /** The most pages to ask for. */
  limit: number;
  /** Where to start besides the root, if there is no sitemap. */
  seeds?: string[];
  journal: Journal;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** The addresses still to be asked for, each once. */
class Frontier {
  readonly waiting: string[] = [];
  readonly #known: Set<string>;

  constructor(
    private readonly options: CrawlOptions,
    private readonly robots: Robots,
    done: Outcome[],
  ) {
    this.#known = new Set(done.map(({ url }) => pageKey(url)));
  }

  get size(): number {
    return this.#known.size;
  }

  covers(url: string): boolean {
    return isUnder(url, this.options.root) && this.robots.allows(url);
  }

  /** Returns those that were new. */
  add(urls: string[]): string[] {
    return urls.filter((url) => {
      const key = pageKey(url);
      if (this.size >= this.options.limit || this.#known.has(key)) return false;
      if (NOT_A_PAGE.test(url) || !this.covers(url)) return false;
      this.#known.add(key);
      this.waiting.push(url);
      return true;
    });
  }
}

/**
 * Reads a site's pages into a journal, by its sitemap or else by its links. Pages that the journal
 * has are not asked for again.
 *
 * @throws If so many requests fail that the copy would be a poor one.
 */
export async function crawl(options: CrawlOptions): Promise<void> {
  const { root, limit, journal, signal, seeds = [] } = options;
  const earlier = await journal.read();
  const robots = await readRobots(root, signal);
  const listed = await listedPages(root, robots, limit, signal);
  // The sitemap of a host with many versions or sites may list only their front pages.
  const followsLinks = listed.length <= 1;
  const frontier = new Frontier(options, robots, earlier);
  frontier.add(
    followsLinks ? [root, ...listed, ...seeds, ...earlier.flatMap(({ links }) => links)] : listed,
  );
  if (frontier.size === 0) {
    throw new SitesiftError(
      'option',
      `The robots.txt of ${nameOf(root)} asks programs not to read it.`,
    );
  }

  let done = earlier.length;
  let failuresInARow = 0;
  const failures: unknown[] = [];

  async function visit(url: string): Promise<void> {
    const reading = await readPage(url, signal).catch(
      (error: unknown) => void failures.push(error),
    );
    signal.throwIfAborted();
    failuresInARow = reading ? 0 : failuresInARow + 1;
    if (!reading) return;
    // A static site ignores a query, while a calendar or a sorted table makes them without end.
    const links = followsLinks ? reading.links().map((link) => link.replace(/[?#].*/, '')) : [];
    const page =
      reading.page && frontier.covers(reading.page.record.url) ? reading.page : undefined;
    await journal.write({ url, page, links: frontier.add(links) });
    options.onProgress({ done: ++done, total: frontier.size });
  }

  options.onProgress({ done, total: frontier.size });
  const width = robots.delay > 0 ? 1 : REQUESTS_AT_ONCE;
  while (frontier.waiting.length > 0 && failuresInARow < MAX_FAILURES_IN_A_ROW) {
    if (robots.delay > 0) await new Promise((resolve) => setTimeout(resolve, robots.delay));
    await Promise.all(frontier.waiting.splice(0, width).map(visit));
  }
  if (frontier.waiting.length > 0 || failures.length > frontier.size * MAX_FAILED_SHARE)
    throw failures.at(-1);
}

/** Makes a site of a journal's pages, by the same rules as `sitesift index`. */
export async function crawledSite(root: string, outcomes: Outcome[]): Promise<SiteText> {
  const read = outcomes.flatMap(({ page }) => page ?? []);
  // Several addresses may redirect to one page.
  const distinct = new Map(read.map((page) => [pageKey(page.record.url), page]));
  if (distinct.size === 0) {
    const cause = 'They may need a sign-in or scripts, or ask not to be indexed.';
    throw new SitesiftError('format', `No page of ${nameOf(root)} could be read. ${cause}`);
  }
  const { lang, pages } = await readIndex(assembleSite([...distinct.values()]), { baseUrl: root });
  return { lang, pages };
}
