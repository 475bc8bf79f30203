import type { SearchIndex } from '../../../core/types.js';
import { isRange, withFilter } from '../filters.js';
import { readParams, writeParams } from '../../shared/url-state.js';
import { fromParams, RANGE, toParams, type ListState, type Params } from './format.js';

const prefixesInUse = new Set<string>();

/** The first list without a name has no prefix. A later one takes its id, or else a number. */
function claimPrefix(name: string, id: string, signal: AbortSignal): string {
  let prefix = name && `${name}.`;
  if (id && prefixesInUse.has(prefix)) prefix = `${id}.`;
  for (let n = 2; prefixesInUse.has(prefix); n++) prefix = `${name || 'list'}${n}.`;
  prefixesInUse.add(prefix);
  signal.addEventListener('abort', () => prefixesInUse.delete(prefix));
  return prefix;
}

export interface AddressOptions {
  /** What the list's parameters start with, or `''` for nothing. */
  name: string;
  /** The list's id, for when another list has the name. */
  id: string;
  /** The state that an address without parameters stands for. */
  initial: ListState;
  /** The fields that are kept in the address. Other parameters belong to somebody else. */
  fields(): string[];
  /** Whether the list offers this order. Any is accepted by default. */
  canSortBy?(sort: string): boolean;
  current(): ListState;
  /** Called with the state that the address holds: at the start, and after Back or Forward. */
  restore(state: ListState): void;
}

/** Keeps one list's state in the page's address, and follows Back and Forward. */
export class Address {
  readonly #options: AddressOptions;
  readonly #prefix: string;
  readonly #life = new AbortController();
  #index?: SearchIndex;
  #started?: Promise<void>;
  /** What was last written. Unset after a read, so that tidying an address adds no entry. */
  #written?: Params;
  /** The parameter being typed or dragged. All its steps share one history entry. */
  #editing?: string;
  /** A script may choose an order that the list does not offer, and Back must return to it. */
  readonly #sortsSeen = new Set(['relevance']);

  constructor(options: AddressOptions) {
    this.#options = options;
    this.#prefix = claimPrefix(options.name, options.id, this.#life.signal);
  }

  get initial(): ListState {
    return this.#options.initial;
  }

  get isLive(): boolean {
    return !this.#life.signal.aborted;
  }

  /** The query in the address, which a box can show before the fields are known. */
  get query(): string | undefined {
    return readParams().has(`${this.#prefix}q`) ? this.#read(this.initial).query : undefined;
  }

  /** Restores the state, the first time that it is called. The fields must be known by then. */
  start(index: SearchIndex): Promise<void> {
    this.#index = index;
    return (this.#started ??= this.#begin());
  }

  end(): void {
    this.#life.abort();
  }

  write(state: ListState): void {
    if (!this.#started || !this.isLive) return;
    const [before, params] = [this.#written, this.#paramsOf(state)];
    const changed = Object.keys(params).filter(
      (name) => JSON.stringify(params[name]) !== JSON.stringify(before?.[name] ?? []),
    );
    this.#written = params;
    this.#sortsSeen.add(state.sort);
    if (before && changed.length === 0) return;

    const [name, ...others] = changed.filter((other) => other !== 'page');
    const isEdit = others.length === 0 && (name === 'q' || RANGE.test(params[name]?.[0] ?? ''));
    const isNewStep = before && !(isEdit && name === this.#editing);
    this.#editing = before && isEdit ? name : undefined;
    writeParams(
      Object.fromEntries(Object.entries(params).map(([key, list]) => [this.#prefix + key, list])),
      isNewStep ? 'pushState' : 'replaceState',
    );
  }

  /** `state` with whatever the address says. */
  #read(state: ListState): ListState {
    const params = readParams();
    return fromParams((name) => params.getAll(this.#prefix + name), state, this.#fields());
  }

  #fields(): string[] {
    return [...new Set([...this.#options.fields(), ...Object.keys(this.#options.initial.filters)])];
  }

  #paramsOf(state: ListState): Params {
    return toParams(state, this.#options.initial, this.#fields());
  }

  async #begin(): Promise<void> {
    this.#sortsSeen.add(this.#options.current().sort);
    addEventListener('popstate', () => void this.#follow(), { signal: this.#life.signal });
    const state = await this.#usable(this.#read(this.#options.current()));
    // The visitor may have typed while the index was loading.
    this.#restore({ ...state, query: this.#options.current().query });
  }

  /** Drops what an old link may hold: a sort that is gone, or a number as the bound of a date. */
  async #usable({ query, filters, sort, page }: ListState): Promise<ListState> {
    for (const [field, filter] of Object.entries(filters)) {
      if (!isRange(filter)) continue;
      await this.#index!.search({ filters: { [field]: filter }, limit: 0 }).catch(() => {
        filters = withFilter(filters, field);
      });
    }
    const isKnown = this.#sortsSeen.has(sort) || (this.#options.canSortBy?.(sort) ?? true);
    return { query, filters, sort: isKnown ? sort : this.initial.sort, page };
  }

  async #follow(): Promise<void> {
    const { initial } = this.#options;
    const current = this.#options.current();
    const fields = this.#fields();
    const unlisted = Object.entries(current.filters).filter(([field]) => !fields.includes(field));
    const filters = { ...Object.fromEntries(unlisted), ...initial.filters };
    this.#editing = undefined;
    this.#restore(await this.#usable(this.#read({ ...initial, filters, page: 1 })));
  }

  #restore(state: ListState): void {
    if (!this.isLive) return;
    const current = this.#options.current();
    // A step through history may be another list's, or only the hash's.
    if (JSON.stringify(this.#paramsOf(state)) === JSON.stringify(this.#paramsOf(current))) return;
    this.#written = undefined;
    this.#options.restore(state);
  }
}
