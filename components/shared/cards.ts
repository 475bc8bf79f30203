import type { Hit } from '../../core/types.js';
import { renderTemplate } from './template/render.js';

/** The author's card for each hit, bound for the slots `card-0`, `card-1` and so on. */
export function renderCards(
  template: HTMLTemplateElement,
  hits: Hit[],
  lang = 'en',
): Promise<HTMLElement[]> {
  return Promise.all(
    hits.map(async (hit, position) => {
      const card = document.createElement('div');
      card.slot = `card-${position}`;
      card.dataset.sitesiftCard = '';
      card.append(await renderTemplate(template, hit, lang));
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
