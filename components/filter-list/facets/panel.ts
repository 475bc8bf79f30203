import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { StoreState } from '../../../core/store.js';
import { icon } from '../icons.js';
import { labelOf, type View } from '../view.js';
import { RangeFacet } from './range-facet.js';
import { ValueFacet } from './value-facet.js';

type Facet = ValueFacet | RangeFacet;

/** All the facets of a list. A new data source needs a new panel. */
export class FacetPanel {
  #facets: Facet[] = [];
  /** The facet that the visitor last used, and the search that this led to. */
  #inUse?: { facet: Facet; state?: StoreState };

  /** Returns undefined if no facet has anything to choose from. */
  render(view: View): TemplateResult | undefined {
    const keep = (Kind: new (field: string) => Facet, field: string): Facet =>
      this.#facets.find((old) => old instanceof Kind && old.field === field) ?? new Kind(field);
    this.#facets = [
      ...view.controls.facets.map((field) => keep(ValueFacet, field)),
      ...view.controls.ranges.map((field) => keep(RangeFacet, field)),
    ];
    if (this.#inUse) {
      // A facet is in use until something else changes the query or the filters.
      const { query, filters } = (this.#inUse.state ??= view.state);
      if (query !== view.state.query || filters !== view.state.filters) this.#inUse = undefined;
    }

    const shown = this.#facets
      .map((facet) => [facet, this.#renderFacet(view, facet)])
      .filter(([, markup]) => markup);
    if (shown.length === 0) return undefined;
    return html`${repeat(
      shown,
      ([facet]) => facet,
      ([, markup]) => markup,
    )}`;
  }

  #renderFacet(view: View, facet: Facet): unknown {
    const change: View['change'] = (request) => {
      this.#inUse = { facet };
      view.change(request);
    };
    const toggle: View['toggle'] = (field, value) => {
      this.#inUse = { facet };
      view.toggle(field, value);
    };
    const body = facet.render({ ...view, change, toggle }, this.#inUse?.facet === facet);
    if (!body) return undefined;
    const label = labelOf(view, facet.field);
    return html`<details part="facet" class="facet" open>
      <summary part="facet-label">${label}${icon('down')}</summary>
      <div role="group" aria-label=${label}>${body}</div>
    </details>`;
  }
}
