/** What the hits of both elements are drawn with. */
import { html, type TemplateResult } from 'lit';
import { loadChunk } from '../../core/load-chunk.js';
import type { Hit, TextPart } from '../../core/types.js';

/** Text with its matches in `<mark>`. */
export const highlight = (parts: TextPart[]): (TemplateResult | string)[] =>
  parts.map(({ text, match }) => (match ? html`<mark part="mark">${text}</mark>` : text));

/** A card from the author's template for each hit, for the slots `card-0`, `card-1` and so on. */
export async function renderCards(
  template: HTMLTemplateElement,
  hits: Hit[],
  lang = 'en',
): Promise<HTMLElement[]> {
  const { fillTemplate } = await loadChunk(
    'fill-template',
    () => import('./template/fill-template.js'),
  );
  return Promise.all(
    hits.map(async (hit, position) => {
      const card = document.createElement('div');
      card.slot = `card-${position}`;
      card.dataset.sitesiftCard = '';
      card.append(await fillTemplate(template, hit, lang));
      return card;
    }),
  );
}

/**
 * Makes these the host's only cards. They are its children, so that the site's CSS styles them.
 * Old ones are found by attribute, because a page restored by Turbo or htmx holds copies.
 */
export function placeCards(host: Element, cards: HTMLElement[]): void {
  for (const old of host.querySelectorAll<HTMLElement>(':scope>[data-sitesift-card]')) {
    if (!cards.includes(old)) old.remove();
  }
  host.append(...cards.filter((card) => card.parentNode !== host));
}
