import { SitesiftError } from '../../core/errors.js';
import { download } from '../../sources/download.js';
import { OffLimits, Unreachable } from '../network/errors.js';
import { hasFullText, readIndex, type IndexContent } from '../sites/read-index.js';
import { commonFolder, isUnder, originOf, pageKey } from '../urls.js';
import type { PageTags } from './page.js';
import { likelyRoots, namedBy, usualIn, type Candidate } from './rules.js';

/** A page cannot have the extension fetch without end. */
const MAX_NAMED = 12;

export interface Found extends Candidate, IndexContent {
  isFullText: boolean;
}

export interface Discovery {
  found?: Found;
  /** An index on another origin that may be better. It has not been fetched. */
  elsewhere?: Candidate;
  /** Why nothing was found, if there is more to say than that. */
  problem?: SitesiftError;
}

export async function readCandidate(
  candidate: Candidate,
  pageUrl: string,
  signal?: AbortSignal,
): Promise<Found> {
  const { urls, text, fields } = candidate;
  const source = text ? new TextEncoder().encode(text) : urls.length > 1 ? urls : urls[0];
  const content = await readIndex(source, { fields, signal, baseUrl: text && pageUrl });
  const isFullText = content.pieces.length > 0 || hasFullText(content.pages);
  return { ...candidate, ...content, isFullText };
}

/** The folder that an index covers. It is on the page's origin or the index's, whatever the index claims. */
export function rootOf({ urls, pages }: Found, pageUrl: string, inPieces: string[] = []): string {
  const addresses = [...urls, ...pages.map(({ url }) => url), ...inPieces];
  const isOwn = urls.length === 0 || addresses.some((url) => originOf(url) === originOf(pageUrl));
  return commonFolder(isOwn ? pageUrl : urls[0], addresses);
}

async function followScript(
  candidate: Candidate,
  page: PageTags,
  signal?: AbortSignal,
): Promise<Candidate> {
  const { pattern, urls, label } = candidate;
  if (!pattern) return candidate;
  const { bytes } = await download(urls[0], { fetch, signal });
  const named = page.resolve([pattern.exec(new TextDecoder().decode(bytes))?.[1]]);
  if (named.length === 0) throw new SitesiftError('format', `${urls[0]} names no index.`);
  return { label, urls: named };
}

/** One search for a page's index. It keeps the best so far. */
class Search {
  best?: Found;
  readonly elsewhere: Candidate[] = [];
  readonly problems: SitesiftError[] = [];
  readonly #tried = new Set<string>();

  constructor(
    private readonly page: PageTags,
    private readonly signal?: AbortSignal,
  ) {}

  get hasIndex(): boolean {
    return !!this.best && this.#merits(this.best).slice(0, 3).every(Boolean);
  }

  /** Whether the best is surely this site's, and not a neighbour's or another language's. */
  get isSettled(): boolean {
    return this.hasIndex && this.#listsPage(this.best!);
  }

  async consider(candidates: Candidate[]): Promise<void> {
    for (const found of await Promise.all(candidates.map((each) => this.#read(each)))) {
      if (found && (!this.best || this.#isBetter(found, this.best))) this.best = found;
    }
  }

  #isOwn({ urls }: Candidate): boolean {
    return urls.every((url) => originOf(url) === originOf(this.page.url));
  }

  async #read(candidate: Candidate): Promise<Found | undefined> {
    const key = candidate.text ?? candidate.urls.join(' ');
    if (this.#tried.has(key)) return undefined;
    this.#tried.add(key);
    try {
      if (this.#isOwn(candidate)) candidate = await followScript(candidate, this.page, this.signal);
      if (this.#isOwn(candidate)) return await readCandidate(candidate, this.page.url, this.signal);
      if (!candidate.pattern) this.elsewhere.push(candidate);
    } catch (error) {
      if (!(error instanceof SitesiftError)) throw error;
      this.problems.push(error);
    }
  }

  #listsPage({ pages, pieces }: Found): boolean {
    const key = pageKey(this.page.url.replace(/\?.*/, ''));
    return pieces.length > 0 || pages.some(({ url }) => pageKey(url) === key);
  }

  /** What counts, the weightiest first. A single record is more often a page's own data than an index. */
  #merits(found: Found): boolean[] {
    const { pageCount, isFullText, isPartial } = found;
    return [pageCount > 1, isFullText, !isPartial, !isPartial && this.#listsPage(found)];
  }

  #isBetter(found: Found, best: Found): boolean {
    const [ours, theirs] = [this.#merits(found), this.#merits(best)];
    const at = ours.findIndex((merit, at) => merit !== theirs[at]);
    return at < 0 ? !!found.isPartial && found.pageCount > best.pageCount : ours[at];
  }

  /** Whether an index above the site's likely root belongs to another site of the same host. */
  get isNeighbours(): boolean {
    const { best, page } = this;
    const isInside = (url: string): boolean => isUnder(url, page.home);
    return !!best && ![...best.urls, ...best.pages.map(({ url }) => url)].some(isInside);
  }
}

/** Finds the best index that a page's own origin has. It fetches from no other. */
export async function discover(page: PageTags, signal?: AbortSignal): Promise<Discovery> {
  const search = new Search(page, signal);
  const named = namedBy(page).slice(0, MAX_NAMED);
  for (const candidate of named.filter(({ isPartial }) => !isPartial)) {
    await search.consider([candidate]);
    if (search.hasIndex) return { found: search.best };
  }
  const [namedProblem] = search.problems;

  const roots = likelyRoots(page);
  async function probe(kind: 'index' | 'feed', isDone: () => boolean): Promise<void> {
    for (const root of roots) {
      if (isDone()) return;
      const before = search.best;
      await search.consider(usualIn(root, kind, page.lang));
      if (search.isNeighbours) search.best = before;
    }
  }
  await probe('index', () => search.isSettled);
  if (!search.hasIndex) await search.consider(named.filter(({ isPartial }) => isPartial));
  // The feed that a page names may be only its section's, so the root's is tried as well.
  if (!search.hasIndex) await search.consider(usualIn(page.home, 'feed'));
  await probe('feed', () => !!search.best);

  const { best: found, problems } = search;
  const elsewhere = search.elsewhere.find(({ isPartial }) => !isPartial || !found);
  const isCutOff = problems.every(
    (error) => error instanceof Unreachable || error instanceof OffLimits,
  );
  const problem = isCutOff ? problems.find((error) => error instanceof Unreachable) : undefined;
  return { found, elsewhere, problem: found ? undefined : (problem ?? namedProblem) };
}
