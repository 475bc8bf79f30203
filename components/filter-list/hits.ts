import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Hit } from '../../core/types.js';
import { highlight } from '../shared/cards.js';
import { isMissing } from '../shared/template/scope.js';
import { display, labelOf, valuesOf, type View } from './view.js';

/** Gives the listener that reports a click anywhere in a hit's card or row. */
export type HitClick = (hit?: Hit) => (event: MouseEvent) => void;

export function renderTitle(view: View, { url, title, titleParts }: Hit): TemplateResult {
  const text = title ? highlight(titleParts) : view.message('untitled');
  return url
    ? html`<a part="title" class="title" href=${url}><bdi>${text}</bdi></a>`
    : html`<span part="title" class="title"><bdi>${text}</bdi></span>`;
}

/** Each URL gets a new element, or the old picture would stay until the new one has loaded. */
function renderImage({ image }: Hit): TemplateResult {
  const hide = ({ target }: Event): void => void ((target as HTMLElement).hidden = true);
  const picture = html`<img part="image" src=${image} alt="" loading="lazy" @error=${hide} />`;
  return html`<div class="picture">${image ? keyed(image, picture) : nothing}</div>`;
}

export const shownFields = ({ controls }: View): string[] =>
  controls.show.filter((field) => field.toLowerCase() !== 'title');

function renderCard(view: View, hit: Hit, hasImages: boolean): TemplateResult {
  const scope = valuesOf(view, hit);
  const fields = shownFields(view).flatMap((field) => {
    const text = display(view, field, scope(field));
    if (!text) return [];
    return html`<div part="field">
      <dt>${labelOf(view, field)}</dt>
      <dd><bdi>${text}</bdi></dd>
    </div>`;
  });
  return html`<div part="card" class="card">
    ${hasImages ? renderImage(hit) : nothing}
    <div class="body">
      ${renderTitle(view, hit)}
      ${
        isMissing(hit.snippet.map(({ text }) => text))
          ? nothing
          : html`<p part="snippet" dir="auto">${highlight(hit.snippet)}</p>`
      }
      ${fields.length > 0 ? html`<dl>${fields}</dl>` : nothing}
    </div>
  </div>`;
}

/** @param hasCustomCards Whether to render slots for cards from the author's template. */
export function renderCardList(
  view: View,
  layout: string,
  hits: Hit[],
  onClick: HitClick,
  hasCustomCards: boolean,
): TemplateResult {
  const hasImages = hits.some(({ image }) => image);
  const item = (hit: Hit, at: number): TemplateResult =>
    html`<li part="hit" @click=${onClick(hit)} @auxclick=${onClick(hit)}>
      ${hasCustomCards ? html`<slot name="card-${at}"></slot>` : renderCard(view, hit, hasImages)}
    </li>`;
  return html`<ul part="list" class="hits ${layout}" role="list">
    ${hits.map(item)}
  </ul>`;
}
