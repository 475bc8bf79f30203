import { html, nothing, type TemplateResult } from 'lit';
import type { SearchResult } from '../../core/types.js';
import { icon } from './icons.js';
import type { View } from './view.js';

const MAX_BUTTONS = 7;

/** The first and last page and those around the current one, with 0 for each gap. */
function pageNumbers(page: number, pages: number): number[] {
  const start = Math.max(Math.min(page - 3, pages - MAX_BUTTONS + 1), 1);
  const numbers = Array.from({ length: Math.min(MAX_BUTTONS, pages) }, (_, at) => start + at);
  if (start > 1) numbers.splice(0, 2, 1, 0);
  if (numbers.at(-1) !== pages) numbers.splice(-2, 2, 0, pages);
  return numbers;
}

export function renderPager(
  { message, lang }: View,
  { page, pages }: SearchResult,
  turnTo: (page: number) => void,
): TemplateResult | typeof nothing {
  if (pages < 2) return nothing;
  const step = (name: 'previous' | 'next', target: number): TemplateResult =>
    html`<button
      part="page ${name}"
      aria-label=${message(name)}
      ?disabled=${target < 1 || target > pages}
      @click=${() => turnTo(target)}
    >
      ${icon(name)}
    </button>`;
  const number = (target: number): TemplateResult =>
    target === 0
      ? html`<span class="numbered" aria-hidden="true">…</span>`
      : html`<button
          part=${target === page ? 'page current' : 'page'}
          class="numbered"
          aria-label=${message('page', { page: target })}
          aria-current=${target === page ? 'page' : nothing}
          @click=${() => turnTo(target)}
        >
          ${target.toLocaleString(lang)}
        </button>`;

  return html`<div part="pager" class="pager" role="group" aria-label=${message('pages')}>
    ${step('previous', page - 1)} ${pageNumbers(page, pages).map(number)}
    <span class="place">${message('pageOf', { page, pages })}</span>
    ${step('next', page + 1)}
  </div>`;
}
