import { SitesiftError } from '../../core/errors.js';
import { openIndex } from '../../sources/open-index.js';
import { counted } from '../../core/text/amounts.js';
import type { Fields, SearchIndex, SearchRequest, SearchResult } from '../../core/types.js';
import { isExpected } from '../command.js';
import { holdFiles, withoutLocalOrigin } from '../local-files.js';
import { isManifest } from '../output-folder.js';
import { readSettings, type Settings, type SourceFlags } from '../settings.js';
import { loadSource, type Place } from '../source.js';
import { note, warn } from '../terminal.js';
import { nextState, stateOf } from '../watch.js';
import { readPieces } from './pieces.js';

/** One version of the source, ready to be searched. */
interface Edition {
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
    const isInPieces = place.kind === 'file' && isManifest(place.path);
    const pieces = isInPieces ? await readPieces(place.path) : undefined;

    const index = await openIndex(source, options);
    (await index.search({ limit: 1 })).warnings.forEach(warn);
    if (index.size === 0 && this.#edition?.index.size) {
      throw new SitesiftError('format', 'The new index has no records.');
    }
    holdFiles(pieces);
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
    const { place } = this;
    return stateOf(place.kind === 'url' ? place.url.href : place.path, this.#settings!);
  }
}
