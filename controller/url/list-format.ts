import { isRange, withFilter } from '../filters.js';
import type { SearchController } from '../search-controller.js';
import { fromParams, RANGE, toParams } from './list-params.js';
import {
  readParams,
  type HistoryMethod,
  type Params,
  type SavedSearch,
  type UrlFormat,
} from './sync.js';

const prefixesInUse = new Set<string>();

/** The first list without a name has no prefix. A later one takes its id, or else a number. */
function claimPrefix(name: string, id: string): string {
  let prefix = name && `${name}.`;
  if (id && prefixesInUse.has(prefix)) prefix = `${id}.`;
  for (let n = 2; prefixesInUse.has(prefix); n++) prefix = `${name || 'list'}${n}.`;
  prefixesInUse.add(prefix);
  return prefix;
}

export interface ListFormatOptions {
  /** What the list's parameters start with, or `''` for no prefix. */
  name: string;
  /** The list's id, which is the prefix if another list has taken the name. */
  id: string;
  /** The fields whose filters are kept in the URL. Other parameters are left alone. */
  fields(): string[];
  /** Whether the list offers this sort. Any is accepted by default. */
  canSortBy?(sort: string): boolean;
}

/**
 * The URL of `<filter-list>` and Alpine: `?q=sea&author=Ada&price=..15&sort=price:asc&page=2`.
 * Each click adds a history entry. Typing in one input, or dragging one slider, adds just one.
 */
export class ListFormat implements UrlFormat {
  readonly #controller: SearchController;
  readonly #options: ListFormatOptions;
  readonly #defaults: SavedSearch;
  readonly #prefix: string;
  /** The parameter that is being typed or dragged. */
  #editing?: string;
  /** A script may choose a sort that the list does not offer, and Back must return to it. */
  readonly #usedSorts = new Set(['relevance']);

  constructor(controller: SearchController, options: ListFormatOptions) {
    this.#controller = controller;
    this.#options = options;
    this.#defaults = controller.defaults();
    this.#prefix = claimPrefix(options.name, options.id);
  }

  /** The query in the URL, which an input can show before the index tells what the fields are. */
  get query(): string | undefined {
    const params = readParams();
    return params.has(`${this.#prefix}q`) ? this.#parse(params, this.#defaults).query : undefined;
  }

  current(): SavedSearch {
    return this.#controller.store.state;
  }

  toParams(search: SavedSearch): Params {
    const params = Object.entries(toParams(search, this.#defaults, this.#fields()));
    return Object.fromEntries(params.map(([name, values]) => [this.#prefix + name, values]));
  }

  async read(params: URLSearchParams, isFirst: boolean): Promise<SavedSearch> {
    this.#editing = undefined;
    if (isFirst) {
      this.#usedSorts.add(this.current().sort);
      const search = await this.#dropStale(this.#parse(params, this.current()));
      // The URL's query is in the input already, and the visitor may have typed since.
      return { ...search, query: this.current().query };
    }
    // Back and Forward leave alone the filters that the URL does not hold.
    const fields = this.#fields();
    const others = Object.entries(this.current().filters).filter(
      ([field]) => !fields.includes(field),
    );
    const filters = { ...Object.fromEntries(others), ...this.#defaults.filters };
    return this.#dropStale(this.#parse(params, { ...this.#defaults, filters }));
  }

  historyMethod(changed: Params, isFirst: boolean): HistoryMethod | undefined {
    this.#usedSorts.add(this.current().sort);
    if (isFirst) {
      // This only tidies the URL that was read, so it is no step of its own.
      this.#editing = undefined;
      return 'replaceState';
    }
    if (Object.keys(changed).length === 0) return undefined;

    const [name, ...others] = Object.keys(changed).filter((it) => it !== `${this.#prefix}page`);
    const isEditable = name === `${this.#prefix}q` || RANGE.test(changed[name]?.[0] ?? '');
    const previous = this.#editing;
    this.#editing = isEditable && others.length === 0 ? name : undefined;
    return this.#editing && this.#editing === previous ? 'replaceState' : 'pushState';
  }

  dispose(): void {
    prefixesInUse.delete(this.#prefix);
  }

  #fields(): string[] {
    return [...new Set([...this.#options.fields(), ...Object.keys(this.#defaults.filters)])];
  }

  #parse(params: URLSearchParams, base: SavedSearch): SavedSearch {
    return fromParams((name) => params.getAll(this.#prefix + name), base, this.#fields());
  }

  /** Drops what an old link may hold: a sort that is gone, or a number as the bound of a date. */
  async #dropStale({ query, filters, sort, page }: SavedSearch): Promise<SavedSearch> {
    for (const [field, filter] of Object.entries(filters)) {
      if (!isRange(filter)) continue;
      // An index that fails to open is reported by the search that follows.
      const index = await this.#controller.index().catch(() => undefined);
      await index?.search({ filters: { [field]: filter }, limit: 0 }).catch(() => {
        filters = withFilter(filters, field);
      });
    }
    const isKnown = this.#usedSorts.has(sort) || (this.#options.canSortBy?.(sort) ?? true);
    return { query, filters, sort: isKnown ? sort : this.#defaults.sort, page };
  }
}
