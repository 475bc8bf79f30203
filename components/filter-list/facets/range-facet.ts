import { html, noChange, nothing, type TemplateResult } from 'lit';
import { directive, Directive, type PropertyPart } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import { isSet, splitExcluded } from '../../../core/facets/values.js';
import { withChoice } from '../../../core/store.js';
import type { FacetRange, RangeFilter } from '../../../core/types.js';
import { isRange, withFilter } from '../../../controller/filters.js';
import { display, labelOf, type View } from '../view.js';
import { dateScale, numberScale, type Bound, type Edge } from './slider-scale.js';

const EDGES = ['min', 'max'] as const;
const EDGE_NAMES = {
  number: { min: 'min', max: 'max' },
  date: { min: 'earliest', max: 'latest' },
} as const;
/** Without a limit, a date input takes six digits for the year. */
const LAST_DAY = '9999-12-31';

const boundIn = ({ type, value }: HTMLInputElement): Bound | undefined =>
  value === '' ? undefined : type === 'date' ? value : Number(value);

/** Sets an input only if its bound differs. Otherwise `1.0` would become `1` on the way to `1.05`. */
const boundValue = directive(
  class extends Directive {
    render(bound?: Bound | null): string {
      return String(bound ?? '');
    }

    override update({ element }: PropertyPart, [bound]: [(Bound | null)?]): unknown {
      const input = element as HTMLInputElement;
      if (String(boundIn(input) ?? '') !== this.render(bound)) input.value = this.render(bound);
      return noChange;
    }
  },
);

/** One field's histogram, slider and two inputs. */
export class RangeFacet {
  /** The last known bounds, so that the slider stays when nothing matches. */
  #range?: FacetRange;

  constructor(readonly field: string) {}

  render(view: View): TemplateResult | undefined {
    const latest = view.state.result?.ranges[this.field];
    const known = [latest, this.#range, view.unfiltered?.ranges[this.field]];
    this.#range = known.find((range) => isSet(range?.min));
    const range = this.#range ? { ...this.#range, histogram: latest?.histogram ?? [] } : latest;
    const [filter] = splitExcluded(view.state.filters[this.field]);
    const chosen = isRange(filter) ? filter : {};
    if (!range || (!this.#range && !isRange(filter))) return undefined;

    const isDate = range.type === 'date';
    const box = (edge: Edge): TemplateResult =>
      html`<label>
        ${isDate ? html`<span class="muted">${view.message(EDGE_NAMES.date[edge])}</span>` : nothing}
        <input
          part="range-input"
          class="control"
          type=${range.type}
          step="any"
          max=${isDate ? LAST_DAY : nothing}
          aria-label=${this.#nameOf(view, range, edge)}
          placeholder=${range[edge] ?? ''}
          .value=${boundValue(chosen[edge])}
          @input=${({ target }: Event) =>
            this.#choose(view, { ...chosen, [edge]: boundIn(target as HTMLInputElement) })}
        />
      </label>`;
    return html`${this.#range && this.#renderSlider(view, range, chosen)}
      <div class="bounds ${range.type}">${EDGES.map(box)}</div>`;
  }

  #nameOf(view: View, { type }: FacetRange, edge: Edge): string {
    return view.message('labelled', {
      label: labelOf(view, this.field),
      value: view.message(EDGE_NAMES[type][edge]),
    });
  }

  #choose(view: View, range: RangeFilter): void {
    const bounds = Object.entries(range).filter(([, bound]) => isSet(bound));
    const { filters } = view.state;
    const filter = withChoice(filters[this.field], Object.fromEntries(bounds));
    view.change({ filters: withFilter(filters, this.field, filter) });
  }

  #renderSlider(view: View, range: FacetRange, chosen: RangeFilter): TemplateResult {
    const scale =
      range.type === 'date'
        ? dateScale(String(range.min), String(range.max))
        : numberScale(Number(range.min), Number(range.max));
    const positionOf = (edge: Edge): number => {
      const position = isSet(chosen[edge]) ? scale.positionOf(chosen[edge]) : NaN;
      return isNaN(position) ? scale[edge] : Math.min(Math.max(position, scale.min), scale.max);
    };
    const at = { min: positionOf('min'), max: positionOf('max') };
    const share = (position: number): number => (position - scale.min) / (scale.max - scale.min);
    const [from, to] = scale.max > scale.min ? [share(at.min), share(at.max)] : [0, 1];

    const slide = (edge: Edge, input: HTMLInputElement): void => {
      const position =
        edge === 'min' ? Math.min(+input.value, at.max) : Math.max(+input.value, at.min);
      // A thumb at its end sets no bound, so that records without a value stay in.
      const bound = position === scale[edge] ? undefined : scale.boundAt(position, edge);
      this.#choose(view, { ...chosen, [edge]: bound });
    };
    const thumb = (edge: Edge): TemplateResult =>
      html`<input
        part="range-slider"
        type="range"
        class=${edge === 'min' && from > 0.5 ? 'on-top' : ''}
        min=${scale.min}
        max=${scale.max}
        step=${scale.step}
        aria-label=${this.#nameOf(view, range, edge)}
        aria-valuetext=${display(view, this.field, chosen[edge] ?? range[edge])}
        .value=${live(String(at[edge]))}
        @input=${({ target }: Event) => slide(edge, target as HTMLInputElement)}
      />`;

    const tallest = Math.max(...range.histogram, 1);
    const bar = (count: number, step: number, { length }: number[]): TemplateResult => {
      const isChosen = (step + 1) / length >= from && step / length <= to;
      // The square root keeps a long tail visible beside one tall bar.
      const height = count && Math.max(Math.sqrt(count / tallest), 0.06);
      return html`<span
        class=${isChosen ? 'chosen' : ''}
        .style=${`height: ${height * 100}%`}
      ></span>`;
    };
    return html`<div part="range-histogram" class="histogram">${range.histogram.map(bar)}</div>
      <div class="slider" .style=${`--_from: ${from}; --_to: ${to}`}>${EDGES.map(thumb)}</div>`;
  }
}
