import { openIndex } from '../sources/open-index.js';
import type { IndexOptions, SearchIndex, Source } from '../core/types.js';
import { splitUrls } from '../core/data/url.js';

/** How long a fetched index outlives its last user, so that a Turbo or htmx swap finds it again. */
const LINGER_MS = 60_000;

const entries = new Set<Entry>();

/** An open index. As a class, its timers close over nothing of the element that asked for it. */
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

async function acquire(
  { src, data, ...options }: IndexConfig,
  signal: AbortSignal,
  host?: Element,
): Promise<SearchIndex> {
  const isFetched = src && !data;
  const source = data || src || (await (await import('./inline-data.js')).findInlineData(host));
  data = isFetched ? undefined : source;
  if (!isFetched) options.baseUrl ??= document.baseURI;
  const { mode = 'ranked', group = true, lang, fields, synonyms, baseUrl } = options;
  // A link resolves a URL without throwing, which leaves a bad one for `openIndex` to explain.
  const url = isFetched && Object.assign(document.createElement('a'), { href: src }).href;
  const base = baseUrl?.toString().split(/[?#]/)[0];
  const key = JSON.stringify([url, base, mode, group, lang, fields, synonyms]);

  const entry =
    [...entries].find((other) => other.data === data && other.key === key) ??
    new Entry(key, data, openIndex(toSource(source), options));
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
  host?: Element,
): () => Promise<SearchIndex> {
  let index: Promise<SearchIndex> | undefined;
  return () =>
    (index ??= acquire(config, signal, host).catch((error: unknown) => {
      index = undefined;
      throw error;
    }));
}
