import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { LEVEL_SEPARATOR, selectedValues, valueKey } from '../../../core/facets/values.js';
import { isDescendant } from '../../../core/store.js';
import { fold } from '../../../core/text/fold.js';
import type { FacetValue } from '../../../core/types.js';
import { display, labelOf, type View } from '../view.js';
import { arrangeRows } from './rows.js';

const FIRST_ROWS = 8;
const MORE_ROWS = 50;
/** A hierarchy with no more values than this is shown fully expanded. */
const SMALL_TREE = 12;
const TOP = '';

/** The values under each branch of a hierarchy. A flat facet has only `TOP`. */
function byBranch(values: FacetValue[]): Map<string, FacetValue[]> {
  const branches = new Map<string, FacetValue[]>([[TOP, []]]);
  const add = (row: FacetValue): void => {
    const name = String(row.value);
    const parent = name.slice(0, Math.max(name.lastIndexOf(LEVEL_SEPARATOR), 0));
    const branch = parent && valueKey(parent);
    if (!branches.has(branch)) {
      branches.set(branch, []);
      // A result lists a selected value even at count 0, but not its parent, which is added here.
      const isListed = row.count > 0 || values.some(({ value }) => valueKey(value) === branch);
      if (!isListed) add({ value: parent, count: 0, selected: false });
    }
    branches.get(branch)!.push(row);
  };
  values.forEach(add);
  return branches;
}

/** One field's checkboxes. It remembers what is on screen, so that a new result moves little. */
export class ValueFacet {
  #values?: FacetValue[];
  /** The rows of each branch that is open. */
  #rows = new Map<string, FacetValue[]>();
  #size = FIRST_ROWS;
  #search = '';
  #isLong = false;
  #hasMore = false;

  constructor(readonly field: string) {}

  /** @param isInUse Whether the latest change was made in this facet. */
  render(view: View, isInUse: boolean): TemplateResult | undefined {
    const values = view.state.result?.facets[this.field];
    if (values && values !== this.#values) {
      if (!this.#values) this.#resetRows(view);
      this.#values = values;
      this.#arrange(values, isInUse);
    }
    if (!this.#isLong && !this.#rows.get(TOP)?.length) return undefined;

    const prompt = view.message('searchFacet', { label: labelOf(view, this.field) });
    const search = html`<input
      part="facet-search"
      class="control"
      type="search"
      autocomplete="off"
      aria-label=${prompt}
      placeholder=${prompt}
      .value=${this.#search}
      @input=${({ target }: Event) => {
        this.#search = (target as HTMLInputElement).value;
        this.#resize(view, FIRST_ROWS);
      }}
    />`;
    const isEmpty = this.#rows.get(TOP)!.length === 0;
    return html`${this.#isLong ? search : nothing}
    ${
      isEmpty
        ? html`<p class="note" role="status">${view.message('noValues')}</p>`
        : this.#renderBranch(view, TOP)
    }
    ${this.#isLong ? this.#renderMore(view) : nothing}`;
  }

  #resize(view: View, size: number): void {
    const isGrowing = size > this.#size;
    this.#size = size;
    if (!isGrowing) this.#resetRows(view);
    this.#arrange(this.#values!, isGrowing);
    view.rerender();
  }

  /** Starts from the rows of the unfiltered list, so that the facet never has to grow later. */
  #resetRows({ unfiltered }: View): void {
    this.#rows.clear();
    this.#arrange(unfiltered?.facets[this.field] ?? [], false);
  }

  #arrange(values: FacetValue[], isInUse: boolean): void {
    const branches = byBranch(values);
    const wanted = fold(this.#search.trim());
    const selected = values.filter((row) => row.selected);
    const isPinned = (row: FacetValue): boolean =>
      row.selected ||
      (branches.size > 1 && selected.some(({ value }) => isDescendant(value, row.value)));
    this.#hasMore = false;

    const arrange = (branch: string, candidates: FacetValue[]): void => {
      const shown = this.#rows.get(branch) ?? [];
      const rows = arrangeRows(candidates, shown, this.#size, isInUse, isPinned);
      this.#rows.set(branch, rows);
      const visible = new Set(rows);
      this.#hasMore ||= candidates.some((row) => !visible.has(row));
      if (wanted) return;
      for (const row of rows) {
        const key = valueKey(row.value);
        const children = branches.get(key);
        const opens = children && (values.length <= SMALL_TREE || isPinned(row));
        if (key !== TOP && (opens || this.#rows.has(key))) arrange(key, children ?? []);
      }
    };

    // The values that a search finds are listed flat, each with its full path.
    const isFound = ({ value }: FacetValue): boolean => fold(String(value)).includes(wanted);
    arrange(TOP, wanted ? values.filter(isFound) : branches.get(TOP)!);
    this.#isLong ||= this.#hasMore;
  }

  #renderBranch(view: View, branch: string): TemplateResult {
    const { field } = this;
    const { filters } = view.state;
    const selected = selectedValues(filters[field]);
    const selectedKeys = new Set(selected.map(valueKey));

    const renderRow = ({ value, count }: FacetValue): TemplateResult => {
      const key = valueKey(value);
      const isSelected = selectedKeys.has(key);
      const text = display(
        view,
        field,
        branch ? String(value).split(LEVEL_SEPARATOR).at(-1) : value,
      );
      return html`<li>
        <label
          part="facet-value"
          class=${count === 0 && !isSelected ? 'option no-matches' : 'option'}
        >
          <input
            type="checkbox"
            .value=${String(value)}
            .checked=${live(isSelected)}
            .indeterminate=${live(!isSelected && selected.some((it) => isDescendant(it, value)))}
            @change=${() => view.toggle(field, value)}
          />
          <span class="name" title=${text}><bdi>${text}</bdi></span>
          <span part="facet-count" class="muted">${count.toLocaleString(view.lang)}</span>
        </label>
        ${key !== TOP && this.#rows.has(key) ? this.#renderBranch(view, key) : nothing}
      </li>`;
    };
    return html`<ul class="options">
      ${repeat(this.#rows.get(branch)!, ({ value }) => String(value), renderRow)}
    </ul>`;
  }

  /** The buttons stay in place when they have nothing to do, which keeps the height and focus. */
  #renderMore(view: View): TemplateResult {
    const isExtended = this.#size > FIRST_ROWS;
    const shrink = ({ currentTarget }: Event): void => {
      const first = (currentTarget as Element).parentElement!.querySelector('button')!;
      first.focus();
      this.#resize(view, FIRST_ROWS);
      requestAnimationFrame(() => first.scrollIntoView({ block: 'nearest' }));
    };
    const grow = (): void => this.#resize(view, this.#size + MORE_ROWS);
    const onlyShrinks = isExtended && !this.#hasMore;
    return html`<div class="more">
      <button
        part="facet-more"
        class="link"
        ?disabled=${!isExtended && !this.#hasMore}
        @click=${onlyShrinks ? shrink : grow}
      >
        ${view.message(onlyShrinks ? 'showFewer' : 'showMore')}
      </button>
      ${
        isExtended && this.#hasMore
          ? html`<button part="facet-more" class="link" @click=${shrink}>
              ${view.message('showFewer')}
            </button>`
          : nothing
      }
    </div>`;
  }
}
