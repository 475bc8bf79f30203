import { html, nothing, type TemplateResult } from 'lit';
import type { StoreRequest } from '../../core/store.js';
import type { Filter, SearchIndex, SearchRequest } from '../../core/types.js';
import { chipsOf, clearAll, filterText } from './chips.js';
import { isActive, withFilter } from '../../controller/filters.js';
import type { View } from './view.js';

/** A part to remove from a search that found nothing, and how many results that would give. */
export interface Suggestion {
  /** The query, or a field and its filter. */
  removed: string | [string, Filter];
  change: Partial<StoreRequest>;
  total: number;
}

/** Tries the request without each of its parts, and gives those that help, best first. */
export async function findSuggestions(
  index: SearchIndex,
  { query = '', filters = {} }: SearchRequest,
): Promise<Suggestion[]> {
  const attempts: Omit<Suggestion, 'total'>[] = Object.entries(filters).flatMap(
    ([field, filter]) =>
      isActive(filter)
        ? [{ removed: [field, filter], change: { filters: withFilter(filters, field) } }]
        : [],
  );
  if (query.trim()) attempts.push({ removed: query, change: { query: '' } });
  const suggestions = await Promise.all(
    attempts.map(async (attempt) => {
      const { total } = await index.search({ query, filters, ...attempt.change, limit: 1 });
      return { ...attempt, total };
    }),
  );
  return suggestions.filter(({ total }) => total > 0).sort((a, b) => b.total - a.total);
}

export function renderEmpty(view: View, suggestions: Suggestion[]): TemplateResult {
  const { message } = view;
  const renderSuggestion = ({ removed, change, total }: Suggestion): TemplateResult => {
    const filter =
      typeof removed === 'string'
        ? message('quoted', { query: removed })
        : filterText(view, ...removed);
    const apply = (): void => {
      view.focusResults();
      view.change(change);
    };
    return html`<button part="button remedy" class="control" @click=${apply}>
      <span>${message('remove', { filter })}</span>
      <bdi class="muted">${message('results', { count: total })}</bdi>
    </button>`;
  };
  const hasFilters = chipsOf(view).length > 0;
  const suggestsFilter = suggestions.some(({ removed }) => typeof removed !== 'string');
  const clearButton = html`<button
    part="button remedy clear-all"
    class="control"
    @click=${() => clearAll(view)}
  >
    ${message('clearAll')}
  </button>`;

  return html`<div part="notice empty" class="notice">
    <slot name="empty"><strong>${message('noResults')}</strong></slot>
    ${suggestsFilter ? html`<p part="hint" dir="auto">${message('filterHint')}</p>` : nothing}
    ${hasFilters && suggestions.length === 0 ? clearButton : suggestions.map(renderSuggestion)}
  </div>`;
}
