import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SitesiftError } from '../core/errors.js';
import { counted } from '../core/text/amounts.js';
import type { IndexOptions, Source } from '../core/types.js';
import type { Dataset } from '../core/records/dataset.js';
import { readSources } from '../sources/read.js';
import { isUrl, usageError } from './command.js';
import { mountFile } from './local-files.js';
import { isManifest, MANIFEST } from './output-folder.js';
import type { Settings, SourceFlags } from './settings.js';
import { readSite, type SiteReport } from './site/read-site.js';

export type Place = { kind: 'url'; url: URL } | { kind: 'file' | 'folder'; path: string };

/** What `openIndex` and `readSources` take. */
interface LoadedSource {
  source: Source;
  options: IndexOptions;
  /** What became of the pages, if the source is a folder of them. */
  report?: SiteReport;
}

export interface LoadedRecords extends Omit<LoadedSource, 'source'> {
  dataset: Dataset;
  /** Why the records may not be all that the source has. */
  doubts: string[];
}

/** Finds what a command's `<source>` names. */
export function findPlace(text: string): Place {
  if (isUrl(text)) return { kind: 'url', url: new URL(text) };
  const path = text.startsWith('file:///') ? fileURLToPath(text) : text;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) return { kind: stats.isDirectory() ? 'folder' : 'file', path };
  throw new SitesiftError(
    'format',
    `${path} does not exist. Give a folder of HTML, an index file or a URL; a site must be built first.`,
  );
}

/** Like `findPlace`, but a folder that `sitesift index` wrote stands for its manifest. */
export function findIndex(text: string): Place {
  const place = findPlace(text);
  const manifest = place.kind === 'folder' && join(place.path, MANIFEST);
  return manifest && isManifest(manifest) ? { kind: 'file', path: manifest } : place;
}

/** A flag that did nothing might publish what it was to leave out. A config file may serve several sources. */
function checkFlags({ kind }: Place, flags: SourceFlags): void {
  if (kind !== 'folder' && (flags.include || flags.exclude)) {
    throw usageError('--include and --exclude choose among files of HTML, not in an index.');
  }
  if (kind === 'url' && flags['base-url']) {
    throw usageError('--base-url is for a folder or a file. A URL is its own base.');
  }
}

/** @param out The folder that the index will be written to. */
export async function loadSource(
  place: Place,
  settings: Settings,
  out?: string,
): Promise<LoadedSource> {
  const { options, baseUrl, flags } = settings;
  checkFlags(place, flags);
  if (place.kind === 'url') return { source: place.url, options };
  if (place.kind === 'file') {
    // A manifest already has the fields that the config file gave it.
    const fields = isManifest(place.path) ? undefined : options.fields;
    return { source: mountFile(place.path, baseUrl), options: { ...options, fields } };
  }

  const { site, report } = await readSite(place.path, settings, out);
  if (!site.lang) return { source: site, options, report };
  // A page's language is there to filter by. As text, "de" would match every German page.
  const given = options.fields?.lang ?? {};
  const lang = given && { search: false, ...(typeof given === 'string' ? { from: given } : given) };
  return { source: site, options: { ...options, fields: { ...options.fields, lang } }, report };
}

/** For the commands that need every record, which not all that can be searched will give. */
export async function loadRecords(
  place: Place,
  settings: Settings,
  out?: string,
): Promise<LoadedRecords> {
  const { source, ...loaded } = await loadSource(place, settings, out);
  const [dataset] = await readSources(source, loaded.options);
  if (dataset.kind !== 'records') {
    const kind =
      dataset.kind === 'pieces'
        ? 'already an index in pieces'
        : 'a back end, which answers searches but lists no records';
    throw usageError(`${dataset.name} is ${kind}. Give what it was built from.`);
  }
  const doubts = [...dataset.warnings];
  const unreadable = loaded.report?.skipped.get('unreadable');
  if (unreadable) doubts.push(`${counted(unreadable, 'page')} could not be read.`);
  return { ...loaded, dataset, doubts };
}
