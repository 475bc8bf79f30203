import { loadChunk } from '../core/load-chunk.js';
import type { IndexOptions, SearchIndex, Source } from '../core/types.js';
import { networkOf, splitUrls } from '../sources/locate.js';
import { prefetch } from '../sources/prefetch.js';
import { findInlineData } from './inline-data.js';

/** How long a fetched index outlives its last user, so that a Turbo or htmx swap finds it again. */
const LINGER_MS = 60_000;

const entries = new Set<Entry>();

/** An open index. It is a class so that its timers hold no reference to an element. */
class Entry {
  #users = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly key: string,
    /** The data itself, if it was not fetched. */
    readonly data: Source | undefined,
    readonly index: Promise<SearchIndex>,
  ) {
    entries.add(this);
    index.catch(() => entries.delete(this));
  }

  holdUntil(signal: AbortSignal): void {
    this.#users++;
    if (signal.aborted) this.#release();
    else signal.addEventListener('abort', () => this.#release());
  }

  #release(): void {
    this.#users--;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#users || entries.delete(this), this.data ? 0 : LINGER_MS);
  }
}

export interface IndexConfig extends Omit<IndexOptions, 'signal'> {
  /** A URL, or several with spaces between them. */
  src?: string | null;
  /** Any source, or JSON as text. It wins over `src`. */
  data?: Source | null;
}

function toSource(data: Source): Source {
  if (typeof data !== 'string') return data;
  if (/^\s*[[{"]|^\s*$/.test(data)) return new TextEncoder().encode(data);
  const urls = splitUrls(data);
  return urls.length > 1 ? urls : urls[0];
}

/** Fetches the engine and the index side by side. */
async function open(source: Source, options: IndexOptions): Promise<SearchIndex> {
  const engine = loadChunk('open-index', () => import('../sources/open-index.js'));
  const unclaimed = new AbortController();
  const network = networkOf({ fetch: options.fetch, signal: unclaimed.signal });
  // Only a list of nothing but text can be URLs.
  const isUrlList = Array.isArray(source) && source.every((item) => typeof item === 'string');
  const prefetched = prefetch(isUrlList ? source : [source], network, options.baseUrl);
  try {
    return await (await engine).openIndex(source, { ...options, fetch: prefetched });
  } finally {
    unclaimed.abort();
  }
}

async function acquire(
  { src, data, ...options }: IndexConfig,
  signal: AbortSignal,
  host: Element,
): Promise<SearchIndex> {
  const isFetched = src && !data;
  const source = data || src || (await findInlineData(host));
  data = isFetched ? undefined : source;
  if (!isFetched) options.baseUrl ??= document.baseURI;
  const { mode = 'ranked', group = true, lang, fields, synonyms, baseUrl } = options;
  const { boosts, pins, recency, demoteReleaseNotes = true } = options;
  // A link resolves a URL without throwing, which leaves a bad one for `openIndex` to explain.
  const url = isFetched && Object.assign(document.createElement('a'), { href: src }).href;
  const base = baseUrl?.toString().split(/[?#]/)[0];
  const ranking = [boosts, pins, recency, demoteReleaseNotes];
  const key = JSON.stringify([url, base, mode, group, lang, fields, synonyms, ranking]);

  const entry =
    [...entries].find((other) => other.data === data && other.key === key) ??
    new Entry(key, data, open(toSource(source), options));
  entry.holdUntil(signal);
  return entry.index;
}

/**
 * Gives a function, fit for `createStore`, that opens the index when first called. All who ask for
 * the same source and options share one index, which is let go once all their signals have aborted.
 * A load that failed is tried again by the next call.
 *
 * @param host With neither `src` nor `data`, its JSON script is used, or else `SITE_DATA`.
 */
export function sharedIndex(
  config: IndexConfig,
  signal: AbortSignal,
  host: Element,
): () => Promise<SearchIndex> {
  let index: Promise<SearchIndex> | undefined;
  return () =>
    (index ??= acquire(config, signal, host).catch((error: unknown) => {
      index = undefined;
      throw error;
    }));
}
