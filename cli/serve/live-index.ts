import { SitesiftError } from '../../core/errors.js';
import { counted } from '../../core/text/amounts.js';
import type { Fields, SearchIndex, SearchRequest, SearchResult } from '../../core/types.js';
import { isExpected } from '../command.js';
import { withoutLocalOrigin } from '../local-files.js';
import { isManifest } from '../output-folder.js';
import { readSettings, type Settings, type SourceFlags } from '../settings.js';
import { openSource, type SourceLocation } from '../source.js';
import { note, warn } from '../terminal.js';
import { fingerprint, waitForChange } from '../watch.js';
import { readPieces } from './pieces.js';

function withRelativeLinks(index: SearchIndex): SearchIndex {
  async function search(request?: SearchRequest): Promise<SearchResult> {
    const result = await index.search(request);
    const hits = result.hits.map((hit) => ({ ...hit, url: withoutLocalOrigin(hit.url) }));
    return { ...result, hits };
  }
  return { ...index, search };
}

/** The index of a source that may change. If a reload fails, the previous index stays in use. */
export class LiveIndex {
  /** Set by the first `load`. */
  current!: { index: SearchIndex; fields?: Fields };
  #settings?: Settings;
  #loadedFingerprint = '';

  constructor(
    readonly location: SourceLocation,
    readonly flags: SourceFlags,
  ) {}

  async load(): Promise<void> {
    const { location } = this;
    const settings = (this.#settings = await readSettings(this.flags));
    this.#loadedFingerprint = this.#fingerprint();
    const isInPieces = location.kind === 'file' && isManifest(location.path);
    const cache = isInPieces ? await readPieces(location.path) : undefined;

    const { index, withPaths } = await openSource(location, settings, { cache });
    (await index.search({ limit: 1 })).warnings.map(withPaths).forEach(warn);
    if (index.size === 0 && this.current?.index.size) {
      throw new SitesiftError('format', 'The new index has no records.');
    }
    this.current = { index: withRelativeLinks(index), fields: settings.options.fields };
  }

  /** Reloads the source whenever it changes, until the process ends. */
  async watch(): Promise<never> {
    for (;;) {
      const previous = this.#loadedFingerprint;
      this.#loadedFingerprint = await waitForChange(previous, () => this.#fingerprint());
      try {
        await this.load();
        note(`Reloaded ${counted(this.current.index.size, 'page')}.`);
      } catch (error) {
        const cause = isExpected(error) ? error.message : String(error);
        warn(`${cause} Still serving the previous index.`);
      }
    }
  }

  #fingerprint(): string {
    const { location } = this;
    return fingerprint(
      location.kind === 'url' ? location.url.href : location.path,
      this.#settings!,
    );
  }
}
