import { isSelected, withValue } from '../components/filter-list/filters.js';
import { namesIn, type Names } from '../components/filter-list/names.js';
import { Address } from '../components/filter-list/url/address.js';
import { urlStateName } from '../components/shared/converters.js';
import { report } from '../controller/events.js';
import { languageOf } from '../controller/language.js';
import { sharedIndex } from '../controller/shared-index.js';
import { createStore, type StoreRequest, type StoreState } from '../core/store.js';
import type { Filters, IndexOptions, SearchResult, Source, Value } from '../core/types.js';
import { activeFilters, blankFiller } from './bindable-filters.js';

/** The part of Alpine that the plugin uses, so that its types need no other package. */
export interface AlpineLike {
  data(name: string, create: (options?: SiteSearchOptions) => object): void;
  $data(element: HTMLElement): unknown;
  reactive<Target extends object>(target: Target): Target;
  raw<Target>(target: Target): Target;
  effect(callback: () => void): unknown;
  release(effect: unknown): void;
  prefixed(name: string): string;
  initTree(element: HTMLElement): void;
  destroyTree(element: HTMLElement): void;
}

/** The keys of the state that the author's markup may set. */
const REQUEST_KEYS = ['query', 'filters', 'sort', 'page', 'limit'] as const;
type Request = Pick<StoreRequest, (typeof REQUEST_KEYS)[number]>;

export interface SiteSearchOptions extends Omit<IndexOptions, 'signal'>, Partial<Request> {
  /** The URL of the records. With no `src` or `data`, a JSON script child or `SITE_DATA` is used. */
  src?: string;
  data?: Source;
  facets?: Names;
  ranges?: Names;
  /** Keeps query, filters, sort and page in the page's address. A string becomes their prefix. */
  urlState?: boolean | string;
}

export interface SiteSearchState extends Request, Omit<SearchResult, 'warnings' | 'supports'> {
  loading: boolean;
  error: Error | null;
  /** Selects a facet's value, or drops it if it is selected. */
  toggle(field: string, value: Value): Promise<void>;
  /** Drops the query and every filter. */
  clear(): Promise<void>;
  /** Runs the search again, as after a failure. */
  retry(): Promise<void>;
}

type Component = SiteSearchState & { $el: HTMLElement };

/** Alpine makes no proxy of an object that cannot be extended, nor of anything reached through it. */
const unproxied = Object.preventExtensions;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const countOr = (value: unknown, fallback: number): number =>
  Number(value) >= 1 ? Math.floor(Number(value)) : fallback;

/** Bindings give text for numbers and null for nothing, and `page--` goes below 1. */
function requestOf({ query, filters, sort, page, limit }: Partial<Request>): Request {
  return {
    query: String(query ?? ''),
    filters: activeFilters(filters ?? {}),
    sort: sort || 'relevance',
    page: countOr(page, 1),
    limit: countOr(limit, 10),
  };
}

/** Before the first result and after a failure, every name that markup may read is still there. */
function outcomeOf({ result, facets, ranges }: StoreState): Partial<SiteSearchState> {
  const each = <Blank>(fields: string[], blank: Blank): Record<string, Blank> =>
    Object.fromEntries(fields.map((field) => [field, blank]));
  const noRange = { type: 'number' as const, min: null, max: null, histogram: [] };
  return {
    hits: unproxied(result?.hits.map((hit) => unproxied({ ...hit })) ?? []),
    total: result?.total ?? 0,
    pages: result?.pages ?? 0,
    relaxed: result?.relaxed ?? false,
    facets: unproxied({ ...(result?.facets ?? each(facets, [])) }),
    ranges: unproxied({ ...(result?.ranges ?? each(ranges, noRange)) }),
  };
}

/** The object for one `x-data`. It only mirrors a store, in both directions. */
export function siteSearch(Alpine: AlpineLike, options: SiteSearchOptions = {}): object {
  const { src, mode, fields, synonyms, baseUrl } = options;
  const [facets, ranges] = [namesIn(options.facets) ?? [], namesIn(options.ranges) ?? []];
  const withBlanks = blankFiller(facets, ranges, options.filters ?? {});
  const initial = requestOf(options);
  const backing = Alpine.reactive({ filters: withBlanks(options.filters) });
  const life = new AbortController();

  let self: Component;
  let open: ReturnType<typeof sharedIndex>;
  let address: Address | undefined;
  const store = createStore(
    async () => {
      const index = await open();
      await address?.start(index);
      return index;
    },
    { ...initial, facets, ranges },
  );

  /** Asks the store for whatever the markup has changed. */
  function push(): Promise<StoreState> | undefined {
    if (life.signal.aborted) return undefined;
    const request = requestOf(self);
    self.page = request.page;
    const changed = REQUEST_KEYS.filter((key) => !isSame(request[key], store.state[key]));
    if (changed.length === 0) return undefined;
    return store.search(Object.fromEntries(changed.map((key) => [key, request[key]])));
  }

  /** Copies only what the store has changed, since the markup may be a step ahead of it. */
  function pull(state: StoreState, before: StoreState): void {
    const own = requestOf(self);
    for (const key of REQUEST_KEYS) {
      if (state[key] === before[key] || isSame(state[key], own[key])) continue;
      Object.assign(self, { [key]: key === 'filters' ? withBlanks(state.filters) : state[key] });
    }
    Object.assign(self, { loading: state.loading, error: state.error });
    if (state.result !== before.result) Object.assign(self, outcomeOf(state));
  }

  return {
    ...initial,
    ...outcomeOf(store.state),
    loading: true,
    error: null,

    get filters(): Filters {
      return backing.filters;
    },
    set filters(filters: Filters | null) {
      backing.filters = withBlanks(filters);
    },

    async toggle(field: string, value: Value): Promise<void> {
      const choice = { isSelected: !isSelected(self.filters[field], value) };
      self.filters = withBlanks(withValue(self.filters, field, value, choice));
      await push();
    },
    async clear(): Promise<void> {
      Object.assign(self, { query: '', filters: withBlanks() });
      await push();
    },
    async retry(): Promise<void> {
      await (push() ?? store.search());
    },

    init(this: Component): void {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- a nested scope may shadow a name
      self = this;
      const host = this.$el;
      const { lang = languageOf(host), group = facets.length + ranges.length === 0 } = options;
      const data = Alpine.raw(options.data);
      const config = { src, data, mode, fields, synonyms, baseUrl, lang, group };
      open = sharedIndex(config, life.signal, host);

      let before = store.state;
      const unsubscribe = store.subscribe((state) => {
        pull(state, before);
        before = state;
        if (state.loading) return;
        if (state.result) address?.write(state);
        report(host, state);
      });
      const name = urlStateName(options.urlState);
      if (name !== undefined) {
        address = new Address({
          name,
          id: host.id,
          initial,
          fields: () => [...facets, ...ranges, ...Object.keys(options.filters ?? {})],
          current: () => store.state,
          restore: (state) => void store.search(state),
        });
      }
      void store.search({ query: address?.query ?? initial.query, page: initial.page });
      const effect = Alpine.effect(() => void push());

      life.signal.addEventListener('abort', () => {
        Alpine.release(effect);
        unsubscribe();
        address?.end();
        store.reset();
      });
    },
    destroy(): void {
      life.abort();
    },
  };
}
