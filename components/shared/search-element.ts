import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { createStore, type StoreRequest, type StoreState } from '../../core/store.js';
import { isEnglish } from '../../core/text/language.js';
import type {
  Fields,
  Filters,
  Hit,
  Mode,
  SearchIndex,
  SearchRequest,
  SearchResult,
  Source,
} from '../../core/types.js';
import { json, unlessFalse } from './converters.js';
import { emit, report } from '../../controller/events.js';
import { languageOf } from '../../controller/language.js';
import { formatMessage, type Message, type Messages, type MessageValues } from './messages.js';
import { sharedIndex } from '../../controller/shared-index.js';

const INDEX_OPTIONS = ['src', 'data', 'mode', 'fields', 'synonyms', 'group'];

/** The element fires `input` itself, and only for the query. */
const keepInside = (event: Event): void => event.stopPropagation();

/**
 * What both elements share: where the data comes from, the request, and the events. A subclass
 * renders `store.state`, and changes it through `request`.
 */
export abstract class SearchElement<MessageKey extends string = string> extends LitElement {
  static override properties: PropertyDeclarations = {
    src: {},
    data: { attribute: false },
    mode: {},
    fields: json,
    synonyms: json,
    group: unlessFalse,
    query: {},
    value: { attribute: false },
    filters: json,
    sort: {},
    limit: { type: Number },
    placeholder: {},
    messages: json,
  };

  /** The URL of the index, or several with spaces between them. */
  src?: string;

  /** Records, or any other source that `openIndex` takes. It wins over `src`. */
  data?: Source;

  /** How a query is matched: `ranked` (the default), `substring` or `fuzzy`. */
  mode?: Mode;

  /** Which keys hold the title, URL, text and so on. Inferred by default. */
  fields?: Fields;

  /** Groups of words that stand for each other. */
  synonyms?: string[][];

  /** Whether the records of one page become one hit. Turn it off with `group="false"`. */
  group?: boolean;

  /** How many hits make a page. */
  limit = 10;

  /** The text of the empty box. */
  placeholder?: string;

  /** Replaces any of the interface's strings. */
  messages?: Messages<MessageKey>;

  /** The interface's strings in English. */
  protected abstract readonly english: Record<MessageKey, Message>;

  /** The nearest `lang`, as of the latest render. */
  protected language?: string;

  protected readonly store = createStore({ search: (request = {}) => this.answer(request) });

  /** What properties have asked for since the last request, so that many changes make one. */
  #staged: Partial<StoreRequest> = {};
  #stagedLimit?: number;
  #lease?: { end: AbortController; open: () => Promise<SearchIndex> };
  #reported?: SearchResult | Error;
  /** Unset while the first translation loads: no words are better than a flash of English. */
  #format?: typeof formatMessage;
  #translated?: Promise<void>;
  readonly #languageObserver = new MutationObserver(() => this.requestUpdate());

  constructor() {
    super();
    this.store.subscribe(() => this.requestUpdate());
  }

  /** The text searched for. */
  get query(): string {
    return this.#staged.query ?? this.store.state.query;
  }
  set query(query: string | null | undefined) {
    this.#stage('query', String(query ?? ''));
  }

  /** The same as `query`, for `x-model` and its like. */
  get value(): string {
    return this.query;
  }
  set value(value: string | null | undefined) {
    this.query = value;
  }

  /** The filters in force, such as `{"section": ["blog"]}`. */
  get filters(): Filters {
    return this.#staged.filters ?? this.store.state.filters;
  }
  set filters(filters: Filters | null | undefined) {
    this.#stage('filters', filters ?? {});
  }

  /** `relevance`, `field:asc` or `field:desc`. */
  get sort(): string {
    return this.#staged.sort ?? this.store.state.sort;
  }
  set sort(sort: string | null | undefined) {
    this.#stage('sort', sort || 'relevance');
  }

  /** The latest result, or null if there is none. */
  get result(): SearchResult | null {
    return this.store.state.result;
  }

  /**
   * Searches, and resolves with the result once it is on screen. If a newer search overtakes this
   * one, it resolves with that result, or with null if the box was cleared. A failure rejects.
   */
  async search(request: string | Partial<StoreRequest> = {}): Promise<SearchResult | null> {
    // Lit holds back the first update until the element is in a page.
    const updated = () => (this.isConnected || this.hasUpdated) && this.updateComplete;
    // A source that was set a moment ago takes effect in the pending update.
    await updated();
    const change = typeof request === 'string' ? { query: request } : request;
    const { result, error } = await this.request(change, true);
    await updated();
    if (error) throw error;
    return result;
  }

  /** `limit`, or 10 if that is not a count. */
  protected get pageSize(): number {
    return this.limit >= 1 ? Math.floor(this.limit) : 10;
  }

  /** Takes the place of `store.search`, for an element that does not run every request as it is. */
  protected run?(change: Partial<StoreRequest>, isExplicit: boolean): Promise<StoreState>;

  /** The source of an element that has one of its own, used when `src` and `data` are not set. */
  protected ownData?(): Source | undefined;

  /** How the store gets a result. */
  protected async answer(request: SearchRequest): Promise<SearchResult> {
    const index = await this.index();
    await this.#translated;
    request.signal?.throwIfAborted();
    return index.search(request);
  }

  /** Opens the index, or gives the one that is open. */
  protected index(): Promise<SearchIndex> {
    if (!this.#lease) {
      const { src, mode, fields, synonyms, group } = this;
      const data = this.data ?? (src ? undefined : this.ownData?.());
      const config = { src, data, mode: mode || undefined, fields, synonyms, group };
      const end = new AbortController();
      const open = sharedIndex({ ...config, lang: languageOf(this) }, end.signal, this);
      this.#lease = { end, open };
    }
    const index = this.#lease.open();
    if (!this.isConnected) this.releaseIndex();
    return index;
  }

  /** Lets go of the index. The next search opens it anew. */
  protected releaseIndex(): void {
    this.#lease?.end.abort();
    this.#lease = undefined;
  }

  /**
   * Runs the request with this change, and with what properties have asked for.
   *
   * @param isExplicit Whether it was asked for as such, rather than following from a change.
   */
  protected request(change: Partial<StoreRequest> = {}, isExplicit = false): Promise<StoreState> {
    // Setting `query` has changed it already, so that fires nothing and a binding cannot loop.
    const isNewQuery = (change.query ?? this.query) !== this.query;
    this.#stageLimit();
    change = { ...this.#staged, ...change };
    this.#staged = {};
    const state = this.run?.(change, isExplicit) ?? this.store.search(change);
    if (isNewQuery) this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    return state;
  }

  /** Reports a click on a hit's link, and stops it if a listener cancels. */
  protected selected(click: Event, hit: Hit, url = hit.url): void {
    if (!emit(this, 'sitesift-select', { query: this.query, hit, url })) click.preventDefault();
  }

  protected message(key: MessageKey, values?: MessageValues): string {
    return (
      this.#format?.(key, this.english[key], this.messages?.[key], values, this.language) ?? ''
    );
  }

  /** Resolves once the strings are in this language, or in English if they cannot be. */
  async #translate(lang?: string): Promise<void> {
    const format =
      !lang || isEnglish(lang)
        ? formatMessage
        : await import('../languages/translate.js').then(
            ({ translate }) => translate(this, lang),
            () => formatMessage,
          );
    if (lang === this.language) this.#format = format;
    this.requestUpdate();
  }

  #stage<Key extends keyof StoreRequest>(key: Key, value: StoreRequest[Key]): void {
    const isSame = JSON.stringify(value) === JSON.stringify(this.store.state[key]);
    if (isSame) delete this.#staged[key];
    else this.#staged[key] = value;
  }

  /** Only a new `limit` is staged, since a request may have asked for more or fewer hits. */
  #stageLimit(): void {
    if (this.#stagedLimit !== this.pageSize) this.#staged.limit = this.#stagedLimit = this.pageSize;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener('input', keepInside);
    this.requestUpdate();
    // A moved element keeps its index, which it let go of a moment ago.
    if (this.result) this.index().catch(() => this.request());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#languageObserver.disconnect();
    this.releaseIndex();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Out of the page there is no `lang` to find, which is no reason to search again in English.
    const language = this.isConnected ? languageOf(this, this.#languageObserver) : this.language;
    const isNewLanguage = language !== this.language || !this.#translated;
    this.language = language;
    if (isNewLanguage) this.#translated = this.#translate(language);
    const isNewIndex = isNewLanguage || INDEX_OPTIONS.some((name) => changed.has(name));
    if (isNewIndex) this.releaseIndex();
    this.#stageLimit();
    if (isNewIndex || Object.keys(this.#staged).length > 0) void this.request();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { state } = this.store;
    const outcome = state.error ?? state.result;
    if (state.loading || !outcome || outcome === this.#reported) return;
    this.#reported = outcome;
    report(this, state);
  }
}
