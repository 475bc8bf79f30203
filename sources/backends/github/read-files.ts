/** Reads a repository's Markdown with no token, under GitHub's low rate limit. */
import { SitesiftError } from '../../../core/errors.js';
import { isCount, isText, shaped } from '../../../core/data/checks.js';
import { isList } from '../../../core/data/keys.js';
import { call, fetchJson } from '../call.js';
import { MARKDOWN_FILE, type Repository } from './repository.js';

interface Entry {
  path: string;
  type: string;
  mode: string;
  sha: string;
  size: number;
}

interface Tree {
  tree: Entry[];
  truncated: boolean;
}

interface File {
  path: string;
  sha?: string;
  text: string;
}

/** What is kept between visits. */
interface CachedTree extends Tree {
  time: number;
  files: File[];
}

const MAX_FILES = 300;
const MAX_MEGABYTES = 5;
/** GitHub allows each IP address 60 tree listings an hour, for all sites together. */
const FRESH_MS = 10 * 60_000;
const CONCURRENCY = 6;
const SYMBOLIC_LINK = '120000';

const isFile = shaped({ type: (type) => type === 'blob', path: isText, size: isCount });

/** Cache Storage needs HTTPS, and may be blocked or full. Without it, files are fetched again. */
async function withCache<Result>(use: (cache: Cache) => Promise<Result>) {
  try {
    return await use(await caches.open('sitesift'));
  } catch {
    return undefined;
  }
}

/** Git's hash of a file. It is computed, since just after a push the raw host may send old text. */
async function shaOf(text: string): Promise<string | undefined> {
  const body = new Blob([text]);
  const blob = await new Blob([`blob ${body.size}\0`, body]).arrayBuffer();
  const digest = await crypto.subtle?.digest('SHA-1', blob);
  const hex = (byte: number) => byte.toString(16).padStart(2, '0');
  return digest && [...new Uint8Array(digest)].map(hex).join('');
}

async function listFiles(repository: Repository, name: string, signal?: AbortSignal) {
  const list = (signal: AbortSignal) =>
    fetchJson<Tree | null>(repository.fetch, repository.treeUrl, { signal });
  const reply = await call(name, list, signal);
  if (!isList(reply?.tree)) {
    throw new SitesiftError('format', `${name} gave no list of files. Check its address.`);
  }
  const isMarkdown = (entry: Entry) =>
    isFile(entry) && entry.mode !== SYMBOLIC_LINK && MARKDOWN_FILE.test(entry.path);
  return { tree: reply.tree.filter(isMarkdown), truncated: reply.truncated, time: Date.now() };
}

function withinLimits(entries: Entry[]): Entry[] {
  let room = MAX_MEGABYTES * 2 ** 20;
  return entries.filter(({ size }) => size <= room && (room -= size) >= 0).slice(0, MAX_FILES);
}

/** Fetches only what changed since the last visit, and uses the cache if GitHub refuses. */
export async function readFiles(
  repository: Repository,
  name: string,
  signal?: AbortSignal,
): Promise<{ files: File[]; warnings: string[] }> {
  const key = `${repository.treeUrl}&folder=${encodeURIComponent(repository.folder)}`;
  const cached = await withCache(
    async (cache) => (await cache.match(key))?.json() as Promise<CachedTree>,
  );
  const byPath = new Map(cached?.files.map((file) => [file.path, file]));
  let failure: SitesiftError | undefined;
  const keepFailure = (error: unknown): undefined => {
    if (!(error instanceof SitesiftError)) throw error;
    failure ??= error;
  };

  const isFresh = cached && Math.abs(Date.now() - cached.time) < FRESH_MS;
  const listing = isFresh
    ? cached
    : ((await listFiles(repository, name, signal).catch(keepFailure)) ?? cached);
  const wanted = listing?.tree.filter(({ path }) => repository.has(path)) ?? [];
  const chosen = withinLimits(wanted);
  const queue = chosen.filter(({ path, sha }) => byPath.get(path)?.sha !== sha);

  async function work(): Promise<void> {
    for (let entry; !failure && (entry = queue.shift());) {
      const { path } = entry;
      const text = await call(name, (it) => repository.download(path, it), signal).catch(
        keepFailure,
      );
      if (text !== undefined) byPath.set(path, { path, text, sha: await shaOf(text) });
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));

  const files = chosen.flatMap(({ path }) => byPath.get(path) ?? []);
  const copy = listing && JSON.stringify({ ...listing, files });
  if (copy) await withCache((cache) => cache.put(key, new Response(copy)));
  if (failure && files.length === 0) throw failure;

  const warnings: string[] = [];
  if (failure) warnings.push(`${failure.message} Until then, pages may be old or missing.`);
  if (wanted.length === 0) warnings.push(`${name} has no Markdown there. Check the folder.`);
  if (chosen.length < wanted.length || listing?.truncated) {
    warnings.push(
      `${name} is too large to read whole: ${chosen.length} files are searched, of at most ${MAX_FILES} files and ${MAX_MEGABYTES} MB. Name a folder, use a proxy, or publish an index.`,
    );
  }
  return { files, warnings };
}
