import type { ReactiveController, ReactiveElement } from 'lit';
import type { Hit } from '../../../core/types.js';
import { placeCards, renderCards } from '../../shared/cards.js';
import { ServerCards } from './server-cards.js';

type Host = ReactiveElement & { src?: string; data?: unknown; cards?: string };

/** Watches what the author put inside a list: records as JSON, a template, or finished cards. */
export class Children implements ReactiveController {
  readonly #host: Host;
  readonly #fields: () => string[];
  readonly #onChange: () => void;
  readonly #serverCards = new ServerCards();
  #observer?: MutationObserver;
  #json?: string | null;
  #isRead = false;

  /**
   * @param fields The names that the author gave to fields.
   * @param onChange Called when the records that the children hold have changed.
   */
  constructor(host: Host, fields: () => string[], onChange: () => void) {
    this.#host = host;
    this.#fields = fields;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver((mutations) => this.#onMutations(mutations));
    const everything = { subtree: true, childList: true, characterData: true, attributes: true };
    this.#observer.observe(this.#host, everything);
    this.reread();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** The records of the server's cards, if those are what the list shows. */
  get records(): object[] | undefined {
    const { src, data } = this.#host;
    return src || data || this.#json ? undefined : this.#serverCards.records;
  }

  /** Resolves once the parser has reached the last child, and the children have been read. */
  async ready(): Promise<void> {
    if (document.readyState === 'loading') {
      await new Promise((done) =>
        document.addEventListener('readystatechange', done, { once: true }),
      );
    }
    if (!this.#isRead) this.#read();
    this.#isRead = true;
  }

  reread(): void {
    if (this.#isRead && this.#read()) this.#onChange();
  }

  /** A card for each hit from the author's template, if there is one. */
  async renderCards(hits: Hit[], lang?: string): Promise<HTMLElement[] | undefined> {
    const template = this.#template;
    return template && !this.records ? renderCards(template, hits, lang) : undefined;
  }

  show(hits: Hit[], cards: HTMLElement[] = []): void {
    const pending = this.#observer?.takeRecords() ?? [];
    placeCards(this.#host, cards);
    if (this.records) this.#serverCards.show(hits);
    // Discards the mutations that the list has just made itself.
    this.#observer?.takeRecords();
    this.#onMutations(pending);
  }

  /** The hit whose server-rendered card an event happened in. */
  hitOf(event: Event, hits: Hit[]): Hit | undefined {
    if (!this.records) return undefined;
    return hits.find((hit) => event.composedPath().includes(this.#serverCards.cardOf(hit)));
  }

  /** The card template. Alpine's `x-for` and `x-if` templates are Alpine's to render. */
  get #template(): HTMLTemplateElement | null {
    return this.#host.querySelector(':scope>template:not([x-for],[x-if])');
  }

  #onMutations(mutations: MutationRecord[]): void {
    const matters = ({ attributeName }: MutationRecord): boolean =>
      attributeName === null || attributeName.startsWith('data-');
    if (mutations.some(matters)) this.reread();
  }

  /** Reads the children, and returns whether their records have changed. */
  #read(): boolean {
    const host = this.#host;
    if (host.src || host.data) return false;
    const before = this.#json;
    this.#json = host.querySelector(':scope>script[type="application/json"]')?.textContent;
    const hasNewCards =
      !this.#json && !this.#template && this.#serverCards.read(host, host.cards, this.#fields());
    return hasNewCards || this.#json !== before;
  }
}
