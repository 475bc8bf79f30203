import { SiteSearch } from '../../components/site-search/site-search.js';
import type { SearchIndex } from '../../core/types.js';
import { gatedIndex } from '../views/gated-index.js';

/** The popup's search box. It accepts typing before the site's index has been found. */
export class PopupSearch extends SiteSearch {
  protected override index(): Promise<SearchIndex> {
    return gatedIndex(this);
  }

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      const isInBox = event.composedPath()[0] instanceof HTMLInputElement;
      if (event.key !== 'Enter' || !isInBox || event.defaultPrevented || event.isComposing) return;
      void this.#openFirst(event);
    });
  }

  /** Enter opens the best hit, as it does in the modal. */
  async #openFirst({ ctrlKey, metaKey, shiftKey }: KeyboardEvent): Promise<void> {
    const { query } = this;
    if (!query.trim() || this.classList.contains('idle')) return;
    // The element already shows the error.
    await this.search().catch(() => {});
    if (query !== this.query) return;
    const click = new MouseEvent('click', {
      bubbles: true,
      composed: true,
      cancelable: true,
      ctrlKey,
      metaKey,
      shiftKey,
    });
    this.renderRoot.querySelector('[part~=card]')?.dispatchEvent(click);
  }
}
