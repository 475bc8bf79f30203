import { SitesiftError } from '../../core/errors.js';
import { download } from '../../sources/download.js';
import { BlockedError, UnreachableError } from '../network/errors.js';
import { gatedFetch } from '../network/gate.js';
import { hasFullText, readIndex, type IndexContent } from '../sites/read-index.js';
import { commonFolder, isUnder, originOf, pageKey } from '../urls.js';
import type { PageTags } from './page.js';
import { likelyRoots, declaredCandidates, commonCandidates, type Candidate } from './rules.js';

/** Limits how many requests a page can make the extension send. */
const MAX_DECLARED = 12;

export interface FoundIndex extends Candidate, IndexContent {
  isFullText: boolean;
}

export interface Discovery {
  found?: FoundIndex;
  /** An index on another origin that may be better. It has not been fetched. */
  crossOrigin?: Candidate;
  /** The error that explains why nothing was found, if there is one. */
  problem?: SitesiftError;
}

export async function readCandidate(
  candidate: Candidate,
  pageUrl: string,
  signal?: AbortSignal,
): Promise<FoundIndex> {
  const { urls, text, fields } = candidate;
  const source = text ? new TextEncoder().encode(text) : urls.length > 1 ? urls : urls[0];
  const content = await readIndex(source, { fields, signal, baseUrl: text && pageUrl });
  const isFullText = content.pieces.length > 0 || hasFullText(content.pages);
  return { ...candidate, ...content, isFullText };
}

/** The folder that an index covers. It is always on the origin of the page or of the index. */
export function rootOf(
  { urls, pages }: FoundIndex,
  pageUrl: string,
  pieceUrls: string[] = [],
): string {
  const allUrls = [...urls, ...pages.map(({ url }) => url), ...pieceUrls];
  const isOwn = urls.length === 0 || allUrls.some((url) => originOf(url) === originOf(pageUrl));
  return commonFolder(isOwn ? pageUrl : urls[0], allUrls);
}

async function followScript(
  candidate: Candidate,
  page: PageTags,
  signal?: AbortSignal,
): Promise<Candidate> {
  const { pattern, urls, label } = candidate;
  if (!pattern) return candidate;
  const { bytes } = await download(urls[0], { fetch: gatedFetch, signal });
  const declared = page.resolve([pattern.exec(new TextDecoder().decode(bytes))?.[1]]);
  if (declared.length === 0) throw new SitesiftError('format', `${urls[0]} names no index.`);
  return { label, urls: declared };
}

/** Tries candidates for a page's index, and keeps the best one so far. */
class IndexFinder {
  best?: FoundIndex;
  readonly crossOrigin: Candidate[] = [];
  readonly problems: SitesiftError[] = [];
  readonly #tried = new Set<string>();

  constructor(
    private readonly page: PageTags,
    private readonly signal?: AbortSignal,
  ) {}

  get hasIndex(): boolean {
    return !!this.best && this.#criteria(this.best).slice(0, 3).every(Boolean);
  }

  /** Whether the best index lists this page, and so is not for another site or language. */
  get isConfirmed(): boolean {
    return this.hasIndex && this.#listsPage(this.best!);
  }

  async consider(candidates: Candidate[]): Promise<void> {
    for (const found of await Promise.all(candidates.map((each) => this.#read(each)))) {
      if (found && (!this.best || this.#isBetter(found, this.best))) this.best = found;
    }
  }

  #isSameOrigin({ urls }: Candidate): boolean {
    return urls.every((url) => originOf(url) === originOf(this.page.url));
  }

  async #read(candidate: Candidate): Promise<FoundIndex | undefined> {
    const key = candidate.text ?? candidate.urls.join(' ');
    if (this.#tried.has(key)) return undefined;
    this.#tried.add(key);
    try {
      if (this.#isSameOrigin(candidate))
        candidate = await followScript(candidate, this.page, this.signal);
      if (this.#isSameOrigin(candidate))
        return await readCandidate(candidate, this.page.url, this.signal);
      if (!candidate.pattern) this.crossOrigin.push(candidate);
    } catch (error) {
      if (!(error instanceof SitesiftError)) throw error;
      this.problems.push(error);
    }
  }

  #listsPage({ pages, pieces }: FoundIndex): boolean {
    const key = pageKey(this.page.url.replace(/\?.*/, ''));
    return pieces.length > 0 || pages.some(({ url }) => pageKey(url) === key);
  }

  /** The ranking criteria, most important first. A single record is usually not an index. */
  #criteria(found: FoundIndex): boolean[] {
    const { pageCount, isFullText, isPartial } = found;
    return [pageCount > 1, isFullText, !isPartial, !isPartial && this.#listsPage(found)];
  }

  #isBetter(found: FoundIndex, best: FoundIndex): boolean {
    const [ours, theirs] = [this.#criteria(found), this.#criteria(best)];
    const at = ours.findIndex((criterion, at) => criterion !== theirs[at]);
    return at < 0 ? !!found.isPartial && found.pageCount > best.pageCount : ours[at];
  }

  /** Whether an index above the site's likely root belongs to another site of the same host. */
  get belongsToOtherSite(): boolean {
    const { best, page } = this;
    const isInside = (url: string): boolean => isUnder(url, page.home);
    return !!best && ![...best.urls, ...best.pages.map(({ url }) => url)].some(isInside);
  }
}

/** Finds the best index on a page's own origin. It never fetches from another origin. */
export async function discover(page: PageTags, signal?: AbortSignal): Promise<Discovery> {
  const finder = new IndexFinder(page, signal);
  const declared = declaredCandidates(page).slice(0, MAX_DECLARED);
  for (const candidate of declared.filter(({ isPartial }) => !isPartial)) {
    await finder.consider([candidate]);
    if (finder.hasIndex) return { found: finder.best };
  }
  const [declaredProblem] = finder.problems;

  const roots = likelyRoots(page);
  async function probe(kind: 'index' | 'feed', isDone: () => boolean): Promise<void> {
    for (const root of roots) {
      if (isDone()) return;
      const before = finder.best;
      await finder.consider(commonCandidates(root, kind, page.lang));
      if (finder.belongsToOtherSite) finder.best = before;
    }
  }
  await probe('index', () => finder.isConfirmed);
  if (!finder.hasIndex) await finder.consider(declared.filter(({ isPartial }) => isPartial));
  // The feed that a page names may be only its section's, so the root's is tried as well.
  if (!finder.hasIndex) await finder.consider(commonCandidates(page.home, 'feed'));
  await probe('feed', () => !!finder.best);

  const { best: found, problems } = finder;
  const crossOrigin = finder.crossOrigin.find(({ isPartial }) => !isPartial || !found);
  const allFailedToConnect = problems.every(
    (error) => error instanceof UnreachableError || error instanceof BlockedError,
  );
  const problem = allFailedToConnect
    ? problems.find((error) => error instanceof UnreachableError)
    : undefined;
  return { found, crossOrigin, problem: found ? undefined : (problem ?? declaredProblem) };
}
