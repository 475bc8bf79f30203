import type { Hit } from '../../../core/types.js';
import { findCards, readCard } from './read-cards.js';

/** A record refers to its card through a function, because a function is not indexed or serialized. */
type CardRecord = Record<string, unknown> & { $card: () => HTMLElement };

const precedes = (a: Node, b: Node): boolean =>
  Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

/** The cards that the server rendered. They are hidden and moved, but never copied or removed. */
export class ServerCards {
  /** Unset as long as the host has had no cards. */
  records?: CardRecord[];
  /** The cards in the server's order, which the DOM loses after a sort. */
  #cards: HTMLElement[] = [];
  /** The inline `display` that each hidden card had. */
  readonly #displays = new WeakMap<HTMLElement, string>();

  readonly cardOf = ({ record }: Hit): HTMLElement => (record as CardRecord).$card();

  /** Reads the cards again, and returns whether anything has changed. */
  read(host: Element, selector: string | undefined, fields: string[]): boolean {
    const found = selector ? [...host.querySelectorAll<HTMLElement>(selector)] : findCards(host);
    if (found.length === 0 && !selector && !this.records) return false;

    const cards = this.#inServerOrder(found);
    const records = cards.map((card) => ({ ...readCard(card, fields), $card: () => card }));
    const isSame =
      cards.every((card, at) => card === this.#cards[at]) &&
      JSON.stringify(records) === JSON.stringify(this.records);
    this.#cards = cards;
    if (!isSame) this.records = records;
    return !isSame;
  }

  /** Shows just these hits' cards, in their order. */
  show(hits: Hit[]): void {
    const shown = new Set(hits.map(this.cardOf));
    for (const card of this.#cards) this.#setHidden(card, !shown.has(card));

    const lastIn = new Map<ParentNode | null, HTMLElement>();
    for (const card of shown) {
      const last = lastIn.get(card.parentNode);
      if (last && precedes(card, last)) last.after(card);
      lastIn.set(card.parentNode, card);
    }
  }

  /** Known cards keep their order. New ones go first if they were put first, or else last. */
  #inServerOrder(found: HTMLElement[]): HTMLElement[] {
    const [known, present] = [new Set(this.#cards), new Set(found)];
    const firstKnown = Math.max(
      found.findIndex((card) => known.has(card)),
      0,
    );
    return [
      ...found.slice(0, firstKnown),
      ...this.#cards.filter((card) => present.has(card)),
      ...found.slice(firstKnown).filter((card) => !known.has(card)),
    ];
  }

  /** The `hidden` attribute alone would lose to a site's `.card { display: flex }`. */
  #setHidden(card: HTMLElement, isHidden: boolean): void {
    const { style } = card;
    card.toggleAttribute('hidden', isHidden);
    if (isHidden === (style.display === 'none')) return;
    if (isHidden) this.#displays.set(card, style.display);
    if (isHidden) style.setProperty('display', 'none', 'important');
    else style.setProperty('display', this.#displays.get(card) ?? '');
  }
}
