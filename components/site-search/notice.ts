import { html, type TemplateResult } from 'lit';
import type { StoreRequest } from '../../core/store.js';
import type { MessageKey } from './messages.js';
import { withSection, type View } from './view.js';

/** Finds a phrase, field, date or exclusion. With one, spelling may not be why nothing matches. */
const OPERATOR = /["“]|\w:[^\s:]|(^|\s)(-\w|NOT |AND )/;

/** What a screen reader is told once a search has ended. An error has its own alert. */
export function summary({ state: { result, query }, message }: View): string {
  if (!result) return '';
  if (!result.total) return message(query ? 'noResultsFor' : 'noResults', { query });
  const count = message('results', { count: result.total });
  return result.relaxed ? `${count}. ${message('relaxed')}` : count;
}

/** Renders the message that replaces the hits, or the note above relaxed ones. */
export function renderNotice(view: View): TemplateResult | undefined {
  const { state, message, focus, search } = view;
  const { result, error, loading, query, filters } = state;
  const hint = (text: string): TemplateResult => html`<div part="hint" dir="auto">${text}</div>`;
  const button = (part: string, label: MessageKey, change?: Partial<StoreRequest>): unknown => {
    // The button is about to be removed, so the focus moves to the input.
    const apply = (): void => {
      focus();
      search(change);
    };
    return html`<button part="button ${part}" @click=${apply}>${message(label)}</button>`;
  };

  if (error) {
    return html`<div part="notice error">
      <div role="alert">
        <b>${message('error')}</b> ${hint(message('errorHint', { cause: error.message }))}
      </div>
      ${button('retry', 'retry')}
    </div>`;
  }
  if (result?.total) {
    return result.relaxed
      ? html`<div part="relaxed" dir="auto">${message('relaxed')}</div>`
      : undefined;
  }
  if (loading) return html`<div part="notice loading">${message('loading')}</div>`;
  if (!result) return;

  // Sections are counted as if their own filter were off.
  const isInOtherSections = result.facets.section?.some(({ count }) => count);
  const showsSpellingHint =
    !isInOtherSections &&
    !OPERATOR.test(query) &&
    !Object.values({ ...filters, section: 0 }).some(Boolean);
  return html`<div part="notice empty">
    <slot name="empty">
      <b dir="auto">${summary(view)}</b> ${showsSpellingHint ? hint(message('queryHint')) : ''}
    </slot>
    ${isInOtherSections ? button('remedy', 'allSections', withSection(state)) : ''}
  </div>`;
}
