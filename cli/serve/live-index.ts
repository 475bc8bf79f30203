import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SitesiftError } from '../../core/errors.js';
import { openIndex } from '../../core/open-index.js';
import { fileOf } from '../../core/pieces/format.js';
import type { Fields, SearchIndex, SearchRequest, SearchResult } from '../../core/types.js';
import { isExpected } from '../command.js';
import { findConfigFile } from '../config-file.js';
import { withoutLocalOrigin } from '../local-files.js';
import { isManifest } from '../output-folder.js';
import { readSettings, type Settings, type SourceFlags } from '../settings.js';
import { listPages } from '../site/list-pages.js';
import { loadSource, type Place } from '../source.js';
import { counted, note, warn } from '../terminal.js';
import { nextState, stateOf } from '../watch.js';
import { fetchFrom, readPieces, type Pieces } from './pieces.js';

/** One version of the source, ready to be searched. */
export interface Edition {
  index: SearchIndex;
  fields?: Fields;
}

function withSiteLinks(index: SearchIndex): SearchIndex {
  async function search(request?: SearchRequest): Promise<SearchResult> {
    const result = await index.search(request);
    const hits = result.hits.map((hit) => ({ ...hit, url: withoutLocalOrigin(hit.url) }));
    return { ...result, hits };
  }
  return { size: index.size, describe: () => index.describe(), search };
}

/** The index of a source that may change. A version that is broken never replaces a good one. */
export class LiveIndex {
  #edition?: Edition;
  #pieces: Pieces = new Map();
  #settings?: Settings;
  /** The state of the files when they were last read. */
  #state = '';

  constructor(
    readonly place: Place,
    readonly flags: SourceFlags,
  ) {}

  async load(): Promise<Edition> {
    const { place } = this;
    this.#settings = await readSettings(this.flags);
    this.#state = this.#look();
    const { source, options } = await loadSource(place, this.#settings);
    let pieces: Pieces = new Map();
    if (place.kind === 'file') {
      fetchFrom(() => this.#pieces);
      if (isManifest(place.path)) pieces = await readPieces(place.path);
    }

    const index = await openIndex(source, options);
    (await index.search({ limit: 1 })).warnings.forEach(warn);
    if (index.size === 0 && this.#edition?.index.size) {
      throw new SitesiftError('format', 'The new index has no records.');
    }
    this.#pieces = pieces;
    return (this.#edition = { index: withSiteLinks(index), fields: this.#settings.options.fields });
  }

  /** Loads the source again whenever it changes, until the process ends. */
  async follow(use: (edition: Edition) => void): Promise<never> {
    for (;;) {
      this.#state = await nextState(this.#state, () => this.#look());
      try {
        const edition = await this.load();
        use(edition);
        note(`Reloaded ${counted(edition.index.size, 'page')}.`);
      } catch (error) {
        const cause = isExpected(error) ? error.message : String(error);
        warn(`${cause} Still serving the previous index.`);
      }
    }
  }

  #look(): string {
    return stateOf([findConfigFile(this.flags.config) ?? [], this.#sourceFiles()].flat());
  }

  #sourceFiles(): string[] {
    const { place } = this;
    if (place.kind === 'url') return [];
    const within = (folder: string, paths: string[]) => paths.map((path) => join(folder, path));
    try {
      if (place.kind === 'folder')
        return within(place.path, listPages(place.path, this.#settings!).paths);
      if (!isManifest(place.path)) return [place.path];
      // A copy or an upload may bring the pieces after their manifest.
      const folder = dirname(place.path);
      const pieces = readdirSync(folder).filter((name) => name.endsWith(fileOf('')));
      return [place.path, ...within(folder, pieces)];
    } catch (error) {
      // The folder is being built again.
      if (isExpected(error)) return [];
      throw error;
    }
  }
}
