import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SitesiftError } from '../core/errors.js';
import type { Dataset } from '../core/records/dataset.js';
import { counted } from '../core/text/amounts.js';
import type { IndexOptions, SearchIndex, Source } from '../core/types.js';
import { openIndex } from '../sources/open-index.js';
import { readSources } from '../sources/read.js';
import { isExpected, isUrl, usageError } from './command.js';
import { mountFile, type FileCache } from './local-files.js';
import { isManifest, MANIFEST } from './output-folder.js';
import type { Settings, SourceFlags } from './settings.js';
import { readSite, type SkipCounts } from './site/read-site.js';

export type SourceLocation = { kind: 'url'; url: URL } | { kind: 'file' | 'folder'; path: string };

interface LoadedSource {
  source: Source;
  options: IndexOptions;
  /** The pages that were skipped, if the source is a folder of HTML. */
  skipped?: SkipCounts;
  /** Makes a message name local files by their paths. */
  withPaths: (message: string) => string;
}

export interface LoadedRecords extends Pick<LoadedSource, 'options' | 'skipped'> {
  dataset: Dataset;
  /** Why records may be missing. Empty if the whole source was read. */
  problems: string[];
}

/** Resolves a command's `<source>` argument. */
export function locateSource(input: string): SourceLocation {
  if (isUrl(input)) return { kind: 'url', url: new URL(input) };
  const path = input.startsWith('file:///') ? fileURLToPath(input) : input;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) return { kind: stats.isDirectory() ? 'folder' : 'file', path };
  throw new SitesiftError(
    'format',
    `${path} does not exist. Give a folder of HTML, an index file or a URL; a site must be built first.`,
  );
}

/** Like `locateSource`, but a folder that `sitesift index` wrote resolves to its manifest. */
export function locateIndex(input: string): SourceLocation {
  const location = locateSource(input);
  const manifest = location.kind === 'folder' && join(location.path, MANIFEST);
  return manifest && isManifest(manifest) ? { kind: 'file', path: manifest } : location;
}

/**
 * Rejects flags that do not apply, since an ignored `--exclude` would publish the excluded pages.
 * The config file is not checked, because one file may serve several sources.
 */
function checkFlags({ kind }: SourceLocation, flags: SourceFlags): void {
  if (kind !== 'folder' && (flags.include || flags.exclude)) {
    throw usageError('--include and --exclude choose among files of HTML, not in an index.');
  }
  if (kind === 'url' && flags['base-url']) {
    throw usageError('--base-url is for a folder or a file. A URL is its own base.');
  }
}

async function loadSource(
  location: SourceLocation,
  settings: Settings,
  { out, cache }: { out?: string; cache?: FileCache },
): Promise<LoadedSource> {
  const { options, baseUrl, flags } = settings;
  checkFlags(location, flags);
  if (location.kind === 'url') return { source: location.url, options, withPaths: String };
  if (location.kind === 'file') {
    const { url, fetch, withPaths } = mountFile(location.path, baseUrl, cache);
    // The config file's fields were applied when the manifest was built.
    const fields = isManifest(location.path) ? undefined : options.fields;
    return { source: url, options: { ...options, fields, fetch }, withPaths };
  }

  const { site, skipped } = await readSite(location.path, settings, out);
  // The language is only for filtering. If it were searched, "de" would match every German page.
  const given = options.fields?.lang ?? {};
  const lang = given && { search: false, ...(typeof given === 'string' ? { from: given } : given) };
  const fields = site.lang ? { ...options.fields, lang } : options.fields;
  return { source: site, options: { ...options, fields }, skipped, withPaths: String };
}

function rethrowWithPaths(error: unknown, { withPaths }: LoadedSource): never {
  if (isExpected(error)) error.message = withPaths(error.message);
  throw error;
}

/** Opens a source for searching. Its errors name files by path; apply `withPaths` to warnings. */
export async function openSource(
  location: SourceLocation,
  settings: Settings,
  { mode, cache }: Pick<IndexOptions, 'mode'> & { cache?: FileCache },
): Promise<Pick<LoadedSource, 'withPaths'> & { index: SearchIndex }> {
  const loaded = await loadSource(location, settings, { cache });
  const rethrow = (error: unknown) => rethrowWithPaths(error, loaded);
  const opened = await openIndex(loaded.source, { ...loaded.options, mode }).catch(rethrow);
  const index: SearchIndex = {
    size: opened.size,
    describe: () => opened.describe(),
    search: (request) => opened.search(request).catch(rethrow),
  };
  return { index, withPaths: loaded.withPaths };
}

/**
 * Reads every record of a source. A back end or an index in pieces cannot list its records.
 *
 * @param out The folder that the index will be written to.
 */
export async function loadRecords(
  location: SourceLocation,
  settings: Settings,
  out?: string,
): Promise<LoadedRecords> {
  const loaded = await loadSource(location, settings, { out });
  const { source, options, skipped, withPaths } = loaded;
  const [opened] = await readSources(source, options).catch((e) => rethrowWithPaths(e, loaded));
  const name = withPaths(opened.name);
  if (opened.kind !== 'records') {
    const kind =
      opened.kind === 'pieces'
        ? 'already an index in pieces'
        : 'a back end, which answers searches but lists no records';
    throw usageError(`${name} is ${kind}. Give what it was built from.`);
  }
  const warnings = opened.warnings.map(withPaths);
  const problems = [...warnings];
  const unreadable = skipped?.get('unreadable');
  if (unreadable) problems.push(`${counted(unreadable, 'page')} could not be read.`);
  return { dataset: { ...opened, name, warnings }, options, skipped, problems };
}
