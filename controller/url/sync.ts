import type { StoreRequest } from '../../core/store.js';
import { isSame } from '../filters.js';

/** The part of a search that a URL holds. */
export type SavedSearch = Pick<StoreRequest, 'query' | 'filters' | 'sort' | 'page'>;

/** The values of each parameter. A parameter with no values is left out of the URL. */
export type Params = Record<string, string[]>;

export type HistoryMethod = 'pushState' | 'replaceState';

/** One way to write a search into a URL, with its rules for the browser's history. */
export interface UrlFormat {
  /** The view's search, as far as it belongs in the URL. */
  current(): SavedSearch;
  /** Every parameter that the format owns, with its values for this search. */
  toParams(search: SavedSearch): Params;
  /** The search that the parameters stand for. `isFirst` is false after Back or Forward. */
  read(params: URLSearchParams, isFirst: boolean): SavedSearch | Promise<SavedSearch>;
  /**
   * How to record a search in the history, or undefined to leave the URL as it is.
   *
   * @param changed The parameters that differ from those last read or written.
   * @param isFirst Whether nothing has been written since the start or the last restore.
   */
  historyMethod(changed: Params, isFirst: boolean): HistoryMethod | undefined;
  /** Whether a page that is shown with these parameters restores a search that it already has. */
  reopens?(params: URLSearchParams): boolean;
  dispose?(): void;
}

export const readParams = (): URLSearchParams => new URLSearchParams(location.search);

/** Escapes only what a query string needs, so that the URL stays readable. */
const encode = (name: string, value: string): string =>
  String(new URLSearchParams({ [name]: value })).replace(/%(2C|2F|3A)/g, decodeURIComponent);

/** Other parameters stay exactly as they were written, and so do the hash and `history.state`. */
function writeParams(params: Params, method: HistoryMethod): void {
  const isForeign = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((name) => !Object.hasOwn(params, name));
  const url = new URL(location.href);
  url.search = [
    ...url.search.slice(1).split('&').filter(isForeign),
    ...Object.entries(params).flatMap(([name, values]) => values.map((it) => encode(name, it))),
  ].join('&');
  try {
    if (url.href !== location.href) history[method](history.state, '', url);
  } catch {
    // A sandboxed frame refuses, and so does Safari when asked often. The search works without it.
  }
}

/** Keeps one view's search in the page's URL, and restores it on load, Back and Forward. */
export class UrlSync {
  readonly #format: UrlFormat;
  readonly #restore: (search: SavedSearch) => void;
  readonly #stopped = new AbortController();
  #started?: Promise<void>;
  #hasRead = false;
  #isFirstWrite = true;
  /**
   * The parameters last read or written. Changes are measured against these and not against the
   * URL, which may already be that of the next page while Turbo or htmx swaps it in.
   */
  #last: Params = {};

  constructor(format: UrlFormat, restore: (search: SavedSearch) => void) {
    this.#format = format;
    this.#restore = restore;
  }

  /** Restores the URL's search and follows the history from then on. Later calls do nothing. */
  start(): Promise<void> {
    if (this.#started) return this.#started;
    const { signal } = this.#stopped;
    const onPageShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted && this.#format.reopens) void this.#read('pageshow');
    };
    addEventListener('popstate', () => void this.#read('popstate'), { signal });
    addEventListener('pageshow', onPageShow, { signal });
    return (this.#started = this.#read('start'));
  }

  stop(): void {
    this.#stopped.abort();
    this.#format.dispose?.();
  }

  /** Puts the view's search in the URL. It does nothing until the URL has been read. */
  write(): void {
    if (!this.#hasRead) return;
    const params = this.#format.toParams(this.#format.current());
    const changed = Object.entries(params).filter(
      ([name, values]) => !isSame(values, this.#last[name] ?? []),
    );
    const method = this.#format.historyMethod(Object.fromEntries(changed), this.#isFirstWrite);
    this.#last = params;
    this.#isFirstWrite = false;
    if (method) writeParams(params, method);
  }

  async #read(cause: 'start' | 'popstate' | 'pageshow'): Promise<void> {
    const inUrl = readParams();
    const search = await this.#format.read(inUrl, cause === 'start');
    if (this.#stopped.signal.aborted) return;
    this.#hasRead = true;
    const params = this.#format.toParams(search);
    const reopens = cause !== 'popstate' && this.#format.reopens?.(inUrl);
    // A step through the history may have changed only the hash, or another view's parameters.
    if (!reopens && isSame(params, this.#format.toParams(this.#format.current()))) return;
    this.#last = params;
    this.#isFirstWrite = true;
    this.#restore(search);
  }
}
