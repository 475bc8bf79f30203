import { SitesiftError } from '../../core/errors.js';
import { crawl, crawledSite } from '../crawl/crawl.js';
import { fetchPage } from '../crawl/read-page.js';
import { discover, readCandidate, type FoundIndex } from '../discovery/discover.js';
import { PageTags } from '../discovery/page.js';
import { journalOf, loadSite } from '../sites/database.js';
import type { CrawlSource, IndexSource, Site } from '../sites/format.js';
import type { Job, Progress } from '../sites/jobs.js';
import { hasFullText } from '../sites/read-index.js';
import { readPieces } from '../sites/read-pieces.js';

type Copy = Omit<Site, 'root' | 'savedAt'>;

interface Context {
  /** The copy that is saved now. */
  old?: Site;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** Runs discovery again, for an index that is inline or whose hashed name has changed. */
async function rediscover(
  { foundAt, urls }: IndexSource,
  { old, signal }: Context,
): Promise<FoundIndex | undefined> {
  const page = foundAt && (await fetchPage(foundAt, { signal }));
  if (!page) return undefined;
  const { found } = await discover(new PageTags(page.response.url, page.html), signal);
  const isWorse =
    (found?.isPartial && urls.length > 0) || (old && hasFullText(old.pages) && !found?.isFullText);
  return isWorse ? undefined : found;
}

async function reloadIndex(
  root: string,
  source: IndexSource,
  context: Context,
): Promise<FoundIndex> {
  const { signal } = context;
  let failure: unknown = new SitesiftError(
    'format',
    `${source.foundAt ?? root} no longer holds an index. Save the site anew.`,
  );
  try {
    if (source.urls.length > 0) return await readCandidate({ ...source, label: '' }, root, signal);
  } catch (error) {
    if (!(error instanceof SitesiftError) || error.code === 'network') throw error;
    failure = error;
  }
  const found = await rediscover(source, context);
  if (!found) throw failure;
  return found;
}

async function fromPages(
  { root, seeds = [], isFinishing, isRefresh }: Job,
  source: CrawlSource,
  { old, signal, onProgress }: Context,
): Promise<Copy> {
  const journal = journalOf(root);
  const known = [...seeds, ...(old?.pages.map(({ url }) => url) ?? [])];
  if (!isFinishing) {
    await crawl({ root, limit: source.limit, seeds: known, journal, signal, onProgress });
  }
  const entries = await journal.read();
  const { lang, pages } = await crawledSite(root, entries);
  // A sign-in page or a broken deploy yields few pages and no errors. Keep the old copy then.
  if (isRefresh && old && pages.length < old.pages.length / 2) {
    await journal.clear();
    const cause = `Only ${pages.length} of ${old.pages.length} pages were found.`;
    const advice = 'If the site has shrunk, remove the copy and read it anew.';
    throw new SitesiftError('format', `${cause} ${advice}`);
  }
  const isPartial = isFinishing || entries.length >= source.limit;
  return { source: { ...source, isPartial }, lang, pages };
}

async function fromIndex({ root }: Job, source: IndexSource, context: Context): Promise<Copy> {
  const { old, signal, onProgress } = context;
  const found = await reloadIndex(root, source, context);
  const { urls, fields, lang = old?.lang, pieces, warnings } = found;
  let { pages } = found;
  for (const each of pieces) pages = pages.concat(await readPieces(each, signal, onProgress));
  if (warnings.length > 0 && pages.length < (old?.pages.length ?? 0)) {
    throw new SitesiftError('format', warnings[0]);
  }
  return { source: { ...source, urls, fields }, lang, pages };
}

/** Reads a job's site. It throws if the copy would be missing parts. */
export async function readSite(
  job: Job,
  signal: AbortSignal,
  onProgress: Context['onProgress'],
): Promise<Site> {
  const { root, source } = job;
  const context = { old: await loadSite(root), signal, onProgress };
  const savedAt = new Date().toISOString();
  const copy = await (source.type === 'crawl'
    ? fromPages(job, source, context)
    : fromIndex(job, source, context));
  return { root, savedAt, ...copy };
}
