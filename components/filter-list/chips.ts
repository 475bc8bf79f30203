import { html, nothing, type TemplateResult } from 'lit';
import { selectedValues } from '../../core/facets/values.js';
import type { Filter, RangeFilter, Value } from '../../core/types.js';
import { isActive, isSet, isRange, withFilter } from '../../controller/filters.js';
import { icon } from './icons.js';
import { display, labelOf, type View } from './view.js';

interface Chip {
  text: string;
  remove: () => void;
}

function rangeText(view: View, field: string, range: RangeFilter): string {
  const [min, max] = [range.min, range.max].map((bound) => display(view, field, bound));
  if (min === max) return min;
  // Many languages have other words for the ends of a period than for those of an amount.
  const isPeriod = /^\d{4}-\d\d/.test(String(isSet(range.min) ? range.min : range.max));
  const [from, upTo] = isPeriod ? (['since', 'until'] as const) : (['from', 'upTo'] as const);
  const key = !isSet(range.min) ? upTo : isSet(range.max) ? 'between' : from;
  return view.message(key, { min, max });
}

/** A filter in words, such as `Price: up to 15`. */
export function filterText(view: View, field: string, filter: Filter): string {
  const value = isRange(filter)
    ? rangeText(view, field, filter)
    : display(view, field, selectedValues(filter));
  return view.message('labelled', { label: labelOf(view, field), value });
}

export function chipsOf(view: View): Chip[] {
  const { filters } = view.state;
  return Object.entries(filters).flatMap(([field, filter]): Chip[] => {
    if (!isActive(filter)) return [];
    if (isRange(filter)) {
      const remove = (): void => view.change({ filters: withFilter(filters, field) });
      return [{ text: filterText(view, field, filter), remove }];
    }
    return selectedValues(filter).map((value: Value) => ({
      text: filterText(view, field, value),
      remove: () => view.toggle(field, value),
    }));
  });
}

export function clearAll(view: View): void {
  view.focusResults();
  view.change({ query: '', filters: {} });
}

export function renderChips(view: View): TemplateResult | typeof nothing {
  const chips = chipsOf(view);
  if (chips.length === 0) return nothing;

  const renderChip = ({ text, remove }: Chip, at: number): TemplateResult => {
    // Buttons are reused by position, so the next chip takes this one's button and focus.
    const onClick = ({ currentTarget }: Event): void => {
      const previous = (currentTarget as Element).previousElementSibling as HTMLElement | null;
      if (!previous && chips.length === 1) view.focusResults();
      else if (at === chips.length - 1) previous?.focus();
      remove();
    };
    return html`<button
      part="chip"
      class="chip"
      aria-label=${view.message('remove', { filter: text })}
      @click=${onClick}
    >
      <bdi>${text}</bdi>${icon('close')}
    </button>`;
  };
  return html`<div
    part="chips"
    class="chips"
    role="group"
    aria-label=${view.message('activeFilters')}
  >
    ${chips.map(renderChip)}
    <button part="clear-all" class="link" @click=${() => clearAll(view)}>
      ${view.message('clearAll')}
    </button>
  </div>`;
}
