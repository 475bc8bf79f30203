import { html, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { StoreRequest, StoreState } from '../../core/store.js';
import type { Hit, SearchIndex, SearchRequest, SearchResult } from '../../core/types.js';
import { unlessFalse, urlStateName, type UrlState } from '../shared/converters.js';
import { emit } from '../../controller/events.js';
import { SearchElement } from '../shared/search-element.js';
import { theme } from '../shared/theme.js';
import { warnOnce } from '../../controller/warn.js';
import type { Address } from './address.js';
import { announcer } from './announcer.js';
import type * as AuthorsCard from './authors-card.js';
import { renderBox } from './box.js';
import { Combobox } from './combobox.js';
import { destination, visitOnce } from './destination.js';
import { inline, loadLayout, type Layout } from './layout.js';
import { english, type MessageKey } from './messages.js';
import { summary } from './notice.js';
import { renderPanel } from './panel.js';
import { styles } from './styles.js';
import { renderTrigger } from './trigger.js';
import { hasContent, type Actions, type View } from './view.js';

/** The indexes in which a hit was seen to have a section. Others would warn if asked for it. */
const sectioned = new WeakSet<SearchIndex>();

/**
 * A search box for a site, with its results in the page, in a dropdown or in a modal dialog.
 *
 * @tagname site-search
 *
 * @slot trigger - Your own button to open the modal.
 * @slot empty - What to show when nothing matches.
 *
 * @fires {CustomEvent<{query: string, result: SearchResult}>} sitesift-results - A result is on screen.
 * @fires {CustomEvent<{query: string, hit: Hit, url: string}>} sitesift-select - The visitor chose a hit's link. Cancel the event to stay on the page.
 * @fires {CustomEvent<{error: Error}>} sitesift-error - The index could not be loaded or searched.
 * @fires {Event} input - The visitor, the page's address or `search()` changed the query. Setting `query` does not fire it.
 *
 * @csspart box - The frame around the icon, the input and the clear button.
 * @csspart input - The text input.
 * @csspart clear - The button that empties the input.
 * @csspart trigger - The button that opens the modal.
 * @csspart hotkey - The key shown on the trigger.
 * @csspart modal - The dialog of `presentation="modal"`.
 * @csspart dropdown - The surface that floats under the box.
 * @csspart panel - All that appears under the box.
 * @csspart toolbar - The row with the count and the menus.
 * @csspart count - The number of results.
 * @csspart section-menu - The menu that filters by section.
 * @csspart sort-menu - The menu of sort orders.
 * @csspart relaxed - The note that no result has every word.
 * @csspart list - The list of hits.
 * @csspart hit - One hit: its card and its headings.
 * @csspart card - The default card, which is a link, or the frame around a card from your template.
 * @csspart heading - A link to a matching heading.
 * @csspart active - The card or heading that the arrow keys are on.
 * @csspart title - A hit's title.
 * @csspart snippet - A hit's best passage.
 * @csspart mark - A matched word.
 * @csspart meta - The row with a hit's section, date and tags.
 * @csspart section - A hit's section.
 * @csspart date - A hit's date.
 * @csspart tag - One of a hit's tags.
 * @csspart image - A hit's image.
 * @csspart notice - A message in place of the list; also `loading`, `empty` or `error`.
 * @csspart loading - The notice while the first answer is awaited.
 * @csspart empty - The notice that nothing matches.
 * @csspart error - The notice of a failure.
 * @csspart hint - The second line of a notice.
 * @csspart button - Any button with a frame and text; also `more`, `retry`, `remedy` or `close`.
 * @csspart more - The button that extends the list.
 * @csspart retry - The button that tries again after a failure.
 * @csspart remedy - The button that searches all sections, when the chosen one has no match.
 * @csspart close - The button that closes the modal.
 *
 * @cssprop --sitesift-text - The text colour. Inherited by default; the other colours follow it.
 * @cssprop --sitesift-accent - The colour of focus rings and of what is highlighted or selected. A blue by default.
 * @cssprop --sitesift-muted - The colour of snippets, counts and other secondary text.
 * @cssprop --sitesift-surface - The background of what lies over the page. White or near black by default.
 * @cssprop --sitesift-border - The colour of borders.
 * @cssprop --sitesift-tint - The background of what is hovered, and of tags.
 * @cssprop --sitesift-mark - The background of matched words.
 * @cssprop [--sitesift-radius=0.5em] - The rounding of corners.
 * @cssprop --sitesift-backdrop - The colour laid over the page behind a dialog. Black at 50% by default.
 * @cssprop --sitesift-overlay-width - The width of the dropdown (30em, and at least that of its box) or the modal (40em).
 * @cssprop --sitesift-overlay-height - The greatest height of the dropdown (34em) or the modal (42em).
 * @cssprop --sitesift-overlay-shadow - The `box-shadow` of the dropdown and the modal.
 */
export class SiteSearch extends SearchElement<MessageKey> {
  static override styles = [theme, styles];

  static override properties: PropertyDeclarations = {
    presentation: {},
    for: {},
    urlState: { attribute: 'url-state' },
    hotkeys: unlessFalse,
    open: { type: Boolean },
  };

  /** Where the results appear. */
  presentation: 'inline' | 'dropdown' | 'modal' = 'inline';

  /** The id of the site's own input, which then gets a dropdown and replaces the box. */
  for?: string;

  /** Keeps the search in the page's address, under this name, or under `q` if it is empty. */
  urlState?: UrlState;

  /** Whether Ctrl/Cmd+K and `/` open the modal. Turn them off with `hotkeys="false"`. */
  hotkeys = true;

  /** Whether the dropdown or the modal is open. */
  open = false;

  protected readonly english = english;

  /** Unset while its chunk loads. */
  #layout?: Layout;
  #address?: Address;
  /** What the layout and the address were set up for, and the signal that takes them down. */
  #mount?: { key: string; end: AbortController; done: Promise<void> };
  #cards = new WeakMap<SearchResult, HTMLElement[]>();
  /** Fetched only by an element that has a template. */
  #authorsCard?: typeof AuthorsCard;
  #running?: Promise<StoreState>;
  #shownQuery = '';
  /** Set from a choice until the next opening: the address must stay as it is, for Back. */
  #hasChosen = false;
  #announce = announcer();

  #combobox = new Combobox(this, {
    input: () => this.#input,
    settled: () => this.#settled(),
    extend: () => this.#extend(),
    escape: (event) => this.#escape(event),
    // In the page, Enter only puts a phone's keyboard away. A site's own form keeps its submit.
    opensFirst: () =>
      this.open && this.#layout !== inline && !this.#input?.form?.hasAttribute('action'),
  });

  #actions: Actions = {
    message: (key, values) => this.message(key, values),
    // A failure is reported by the search that needs the index.
    preload: () => void this.index().catch(() => {}),
    engage: () => {
      this.#actions.preload();
      this.open = true;
    },
    focus: () => this.focus(),
    typed: (query) => void this.request({ query }),
    refine: (change, isExplicit = true) => void this.request(change, isExplicit),
    more: async () => {
      const { length } = this.#combobox.options;
      this.#extend();
      await this.#settled();
      this.#combobox.options.at(length)?.focus();
    },
    choose: (click, hit) => this.#choose(click, hit),
    handleKey: this.#combobox.handleKey,
  };

  /** Puts the cursor in the box, opening the modal first if there is one. */
  override focus(options?: FocusOptions): void {
    this.open = true;
    this.#input?.focus(options);
  }

  get #kind(): string {
    return this.for ? 'attached' : this.presentation;
  }

  get #input(): HTMLInputElement | null {
    return this.#layout?.input?.() ?? this.shadowRoot?.querySelector('input') ?? null;
  }

  get #view(): View {
    const { state } = this.store;
    const hasStandIn = !!this.#layout?.standIn;
    return {
      ...this.#actions,
      state,
      language: this.language,
      placeholder: this.placeholder,
      cards: this.#cards.get(state.result!),
      frameCard: this.#authorsCard?.frameCard,
      hasStandIn,
      skipsLinks: !hasStandIn && this.#layout !== inline,
    };
  }

  async #settled(): Promise<void> {
    await this.#running;
    await this.updateComplete;
  }

  #extend(): boolean {
    const { result, limit, page } = this.store.state;
    const hasMore = !!result && page < result.pages;
    if (hasMore) void this.request({ page: 1, limit: limit * page + this.pageSize }, true);
    return hasMore;
  }

  #escape(event: KeyboardEvent): void {
    const isShown = this.#kind === 'modal' || hasContent(this.store.state);
    const closes = this.#layout !== inline && this.open && isShown;
    // The site's own input is emptied by the site's own means.
    if (!closes && (!this.query || this.for)) return;
    event.preventDefault();
    this.focus();
    if (closes) this.open = false;
    else void this.request({ query: '' });
  }

  #choose(click: MouseEvent, hit: Hit): void {
    if (click.button > 1) return;
    const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link && hit.url) return;
    const url = link?.href || hit.url;
    this.selected(click, hit, url);
    if (link && url && url === hit.url) visitOnce(link, destination(hit, this.query));
    if (click.button || click.ctrlKey || click.metaKey || click.shiftKey || link?.target) return;
    this.#hasChosen = true;
    this.open = false;
  }

  protected override run(change: Partial<StoreRequest>, isExplicit: boolean): Promise<StoreState> {
    if ('query' in change || 'filters' in change || 'sort' in change) {
      change.limit ??= this.pageSize;
      this.#combobox.reset();
    }
    this.#hasChosen = false;
    if (isExplicit || (change.query && this.#kind !== 'modal')) this.open = true;
    if (isExplicit || (change.query ?? this.query).trim()) {
      return (this.#running = this.store.search(change));
    }
    this.store.reset(change);
    return Promise.resolve(this.store.state);
  }

  protected override async answer(request: SearchRequest): Promise<SearchResult> {
    const index = await this.index();
    const hasSections = sectioned.has(index) || !!request.filters?.section;
    const facets = [...new Set([...request.facets!, ...(hasSections ? ['section'] : [])])];
    const result = await super.answer({ ...request, facets });
    if (!hasSections && result.hits.some(({ section }) => section)) {
      sectioned.add(index);
      return this.answer(request);
    }

    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    if (template) {
      const { renderCards } = (this.#authorsCard = await import('./authors-card.js'));
      this.#cards.set(result, await renderCards(template, result.hits, this.language));
    }
    return result;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#mount?.end.abort();
    this.#mount = undefined;
    this.open = false;
  }

  /** Makes `updateComplete` cover the chunks that a render is waiting for. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#mount?.done;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const key = `${this.presentation} ${this.for} ${this.urlState}`;
    if (!this.isConnected || this.#mount?.key === key) return;
    this.#mount?.end.abort();
    const end = new AbortController();
    this.#mount = { key, end, done: this.#setUp(end.signal) };
  }

  async #setUp(signal: AbortSignal): Promise<void> {
    const name = urlStateName(this.urlState);
    const context = {
      ...this.#actions,
      host: this,
      combobox: this.#combobox,
      trigger: renderTrigger,
      signal,
    };
    // Without its chunk the element works as a box in the page, until the connection is back.
    const fail = (error: Error): undefined => {
      emit(this, 'sitesift-error', { error });
      const retry = (): void => {
        this.#mount!.key = '';
        this.requestUpdate();
      };
      addEventListener('online', retry, { signal });
    };
    this.#layout = this.#kind === 'inline' ? inline : undefined;
    this.#address = undefined;
    if (!/^(inline|dropdown|modal|)$/.test(this.presentation ?? '')) {
      warnOnce(`There is no presentation "${this.presentation}". Use inline, dropdown or modal.`);
    }
    const [layout = inline, urls] = await Promise.all([
      loadLayout(this.#kind, context).catch(fail),
      name !== undefined && import('./address.js').catch(fail),
    ]);
    if (signal.aborted) return;
    if (layout !== this.#layout || urls) this.requestUpdate();
    this.#layout = layout;
    if (!urls) return;
    this.#address = urls.address(context, name!, () => [this.store.state.limit, this.pageSize]);
  }

  protected override render(): unknown {
    const view = this.#view;
    const box = renderBox(view);
    const status = html`<div role="status" class="visually-hidden"></div>`;
    // The box or the trigger is there while the rest loads. The layout keeps it in the same place.
    return (
      this.#layout?.render(box, renderPanel(view), status) ?? [
        { dropdown: box, modal: renderTrigger(view) }[this.#kind],
      ]
    );
  }

  protected override updated(changed: PropertyValues): void {
    if (this.open) this.#hasChosen = false;
    else if (changed.has('open')) this.#combobox.reset();
    if (this.isConnected) this.#syncPage(this.#view);
    super.updated(changed);
  }

  /** Brings up to date what the templates do not reach. */
  #syncPage(view: View): void {
    const { query, loading } = view.state;
    const input = this.#input;
    // Writing the same text again would end an IME composition.
    const isNew = query !== this.#shownQuery || !this.for;
    if (input && isNew && input.value !== query) input.value = query;
    if (!this.#layout) return;
    this.#shownQuery = query;

    this.#authorsCard?.placeCards(this, view.cards ?? []);
    this.#layout.updated?.(hasContent(view.state));
    this.#combobox.sync(this.#layout.standIn?.(), this.open || this.#layout === inline);
    if (!loading) this.#announce(this.renderRoot, query, summary(view), !!input?.matches(':focus'));
    if (!this.#hasChosen) this.#address?.write(this.#kind === 'modal' && !this.open);
  }
}
