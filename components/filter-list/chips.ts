import { html, nothing, type TemplateResult } from 'lit';
import { isSet, selectedValues, splitExcluded, withExcluded } from '../../core/facets/values.js';
import type { Filter, RangeFilter, Value } from '../../core/types.js';
import { isActive, isRange, withFilter } from '../../controller/filters.js';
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
  const [rest, excluded] = splitExcluded(filter);
  const chosen = isRange(rest)
    ? rangeText(view, field, rest)
    : display(view, field, selectedValues(rest));
  // The sign needs no translation.
  const value =
    excluded.length > 0
      ? `${isActive(rest) ? chosen : ''} ≠ ${display(view, field, excluded)}`.trim()
      : chosen;
  return view.message('labelled', { label: labelOf(view, field), value });
}

function fieldChips(view: View, field: string): Chip[] {
  const { filters } = view.state;
  const [rest, excluded] = splitExcluded(filters[field]);
  const chip = (filter: Filter, remove: () => void): Chip => ({
    text: filterText(view, field, filter),
    remove,
  });
  const changeTo = (chosen: Filter | undefined, not: Value[]) => (): void =>
    view.change({ filters: withFilter(filters, field, withExcluded(chosen, not)) });

  const exclusions = excluded.map((value) =>
    chip(
      { not: [value] },
      changeTo(
        rest,
        excluded.filter((other) => other !== value),
      ),
    ),
  );
  if (!isActive(rest)) return exclusions;
  const choices = isRange(rest)
    ? [chip(rest, changeTo(undefined, excluded))]
    : selectedValues(rest).map((value) => chip(value, () => view.toggle(field, value)));
  return [...choices, ...exclusions];
}

export const chipsOf = (view: View): Chip[] =>
  Object.keys(view.state.filters).flatMap((field) => fieldChips(view, field));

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
