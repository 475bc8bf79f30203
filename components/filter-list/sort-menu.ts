import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { expandSorts, sortField } from '../../controller/options.js';
import { parseSort } from '../../core/query/sort.js';
import { dayOf, numberOf } from '../shared/template/value-formats.js';
import { isMissing } from '../shared/template/scope.js';
import { icon } from './icons.js';
import { labelOf, valuesOf, type View } from './view.js';

type Kind = 'text' | 'number' | 'date';

/** Infers a field's type from the result on screen, or gives undefined if it cannot. */
export function kindOf(view: View, field: string): Kind | undefined {
  const { result } = view.state;
  if (field.toLowerCase() === 'title') return 'text';
  const range = result?.ranges[field];
  if (range) return range.type;
  const values = result?.hits
    .map((hit) => valuesOf(view, hit)(field))
    .filter((it) => !isMissing(it));
  if (!values?.length || typeof values[0] === 'boolean') return undefined;
  if (values.every((value) => !isNaN(numberOf(value)))) return 'number';
  return values.every((value) => !isNaN(dayOf(value))) ? 'date' : 'text';
}

export class SortMenu {
  /** Kept once known, so that an order's name does not change from page to page. */
  readonly #kinds = new Map<string, Kind | undefined>();

  render(view: View): TemplateResult | typeof nothing {
    const { state, controls, message } = view;
    if (controls.sorts.length === 0) return nothing;
    const option = (sort: string): TemplateResult =>
      html`<option value=${sort} .selected=${live(sort === state.sort)}>
        ${view.labels.get(sort) ?? this.#nameOf(view, sort)}
      </option>`;

    return html`<span class="sort">
      <select
        part="sort-menu"
        class="control"
        aria-label=${message('sort')}
        @change=${({ target }: Event) => view.change({ sort: (target as HTMLSelectElement).value })}
      >
        ${[...new Set(['relevance', ...expandSorts(controls.sorts), state.sort])].map(option)}
      </select>
      ${icon('down')}
    </span>`;
  }

  #nameOf(view: View, sort: string): string {
    if (sort === 'relevance') return view.message('relevance');
    const field = sortField(sort);
    const isDescending = parseSort(sort)?.direction === 'desc';
    const kind = this.#kinds.get(field) ?? kindOf(view, field);
    this.#kinds.set(field, kind);
    const plainKey = isDescending ? 'descending' : 'ascending';
    const key = kind && (`${kind}${isDescending ? 'Descending' : 'Ascending'}` as const);
    const value = view.message(key ?? plainKey);
    return view.message('labelled', { label: labelOf(view, field), value });
  }
}
