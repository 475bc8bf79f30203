import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { chipsOf } from './chips.js';
import { icon } from './icons.js';
import type { View } from './view.js';

/** Below this width, in the element's own em, the facets would leave no room for the results. */
const NARROW_EM = 38;

/** Folds the facets into a modal dialog when the element is narrow. */
export class Drawer implements ReactiveController {
  isNeeded = false;
  readonly #host: ReactiveElement;
  #observer?: ResizeObserver;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // Changing the layout inside the observer's own callback would be reported as a loop.
    this.#observer = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
    this.#observer.observe(this.#host);
    this.#measure();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#dialog?.close();
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#host.renderRoot.querySelector('dialog');
  }

  #measure(): void {
    const width = this.#host.clientWidth;
    if (width === 0) return;
    const isNeeded = width < NARROW_EM * parseFloat(getComputedStyle(this.#host).fontSize);
    if (isNeeded === this.isNeeded) return;
    this.isNeeded = isNeeded;
    this.#host.requestUpdate();
  }

  renderButton(view: View): TemplateResult {
    const active = chipsOf(view).length;
    return html`<button
      part="trigger"
      class="control opener"
      aria-haspopup="dialog"
      @click=${() => this.#dialog?.showModal()}
    >
      ${icon('filter')}${view.message('filters')}
      <span class="badge" ?hidden=${active === 0}>${active.toLocaleString(view.lang)}</span>
    </button>`;
  }

  render(view: View, facets: TemplateResult, status: string): TemplateResult {
    const { message, state } = view;
    const close = (): void => this.#dialog?.close();
    // The dialog's children fill it, so a click has it as its target only on the backdrop.
    const closeOnBackdrop = ({ target }: Event): unknown => target === this.#dialog && close();
    return html`<dialog part="drawer" aria-labelledby="heading" @click=${closeOnBackdrop}>
      <div class="drawer-head">
        <h2 id="heading">${message('filters')}</h2>
        <button part="close" aria-label=${message('close')} @click=${close}>
          ${icon('close')}
        </button>
      </div>
      <div part="facets" class="drawer-body">${facets}</div>
      <div class="drawer-foot">
        <button
          part="button clear-all"
          class="control"
          @click=${() => view.change({ query: '', filters: {} })}
        >
          ${message('clearAll')}
        </button>
        <button part="button close" class="control primary" @click=${close}>
          <span>${message('showResults', { count: state.result?.total ?? 0 })}</span>
        </button>
        <span class="visually-hidden" role="status">${status}</span>
      </div>
    </dialog>`;
  }
}
