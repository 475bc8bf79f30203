import { css, type CSSResult } from 'lit';
import { toggleStyles } from '../../shared/theme.js';

/** What the dropdown and the modal have in common: a raised surface on which the list scrolls. */
export const overlayStyles = css`
  .overlay {
    flex-direction: column;
    padding: 0;
    border: 1px solid var(--_border);
    overflow: auto;
    outline: 0;
    background: var(--_surface);
    box-shadow: var(--sitesift-overlay-shadow, 0 0.75em 2.5em #0003, 0 1px 3px #0001);
    color: inherit;
    scrollbar-color: var(--_border) transparent;
    text-align: start;
    text-transform: none;
    white-space: normal;
  }

  .overlay [part='panel'] {
    min-height: 0;
    margin: 0;
    padding: 0.375em;
  }

  .overlay [part='list'] {
    min-height: 3em;
    overflow: auto;
    padding-bottom: 0.125em;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }

  .overlay [part~='more'] {
    margin: 0 calc(-0.375em / 0.875) calc(-0.375em / 0.875);
    padding: 0.7em;
    border-width: 1px 0 0;
    border-radius: 0;
    color: var(--_accent);
  }
`;

/** Adds styles to an element's shadow root until the signal aborts. */
export function addStyles(host: Element, sheets: CSSResult[], signal: AbortSignal): void {
  for (const styles of sheets) {
    toggleStyles(host, styles, true);
    signal.addEventListener('abort', () => toggleStyles(host, styles, false));
  }
}
