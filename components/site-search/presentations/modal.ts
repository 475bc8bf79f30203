import { css, html } from 'lit';
import { magnifier } from '../icons.js';
import { listenForHotkeys } from './hotkeys.js';
import { addStyles, overlayStyles } from './overlay.js';
import type { Context, Presentation } from './presentation.js';

const styles = css`
  :host {
    display: inline-block;
  }

  [part='trigger'] {
    width: 100%;
  }

  [part='trigger'] span {
    margin-inline-end: auto;
    padding-inline-end: 1.5em;
  }

  kbd {
    padding: 0.1em 0.45em;
    border: 1px solid var(--_border);
    border-radius: 0.35em;
    color: var(--_muted);
    font: inherit;
    font-size: 0.75em;
    white-space: nowrap;
  }

  dialog {
    width: var(--sitesift-overlay-width, 40em);
    max-width: calc(100% - 2em);
    max-height: min(var(--sitesift-overlay-height, 42em), 80dvh);
    margin: 10dvh auto auto;
    border-radius: calc(var(--_radius) * 1.5);
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--sitesift-backdrop, #0b0d1280);
    backdrop-filter: blur(2px);
  }

  .head {
    display: flex;
    align-items: center;
    padding: 0.375em;
  }

  .head [part='box'] {
    flex: 1;
    min-width: 0;
    border: 0;
    outline: 0;
    background: none;
    font-size: 1.125em;
  }

  .head [part~='close'] {
    margin: 0 0.375em;
    padding: 0.3em 0.7em;
  }

  dialog [part='panel'] {
    border-top: 1px solid var(--_border);
  }

  @media (pointer: coarse) {
    [part='trigger'] span {
      padding: 0;
    }

    kbd {
      display: none;
    }
  }

  @media (max-width: 36em), (max-height: 26em) {
    dialog {
      width: 100%;
      max-width: none;
      height: 100dvh;
      max-height: none;
      margin: 0;
      border-radius: 0;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    dialog {
      animation: rise 0.15s ease-out;
    }

    @keyframes rise {
      from {
        translate: 0 0.5em;
      }
    }
  }
`;

/** A button that opens the box and the panel in a modal dialog. */
export function modal(context: Context): Presentation {
  const { host, message, signal, open, preload } = context;
  const root = host.renderRoot;
  const isApple = /Mac|iP/.test(navigator.platform);
  const dialog = (): HTMLDialogElement | null => root.querySelector('dialog');
  const close = (): unknown => (host.open = false);
  const hotkey = (): unknown => {
    const label = isApple ? '⌘K' : `${message('controlKey')} K`;
    return html`<kbd part="hotkey" aria-hidden="true" dir="ltr">${label}</kbd>`;
  };

  /** A press on the backdrop has the dialog as its target, but lies outside the dialog's edges. */
  function onPress(event: MouseEvent): void {
    const { left, right, top, bottom } = dialog()!.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    if (event.target !== dialog() || (x >= left && x <= right && y >= top && y <= bottom)) return;
    // Closing returns the focus to the opener, and the press would otherwise take it away.
    event.preventDefault();
    close();
  }

  /** The `close` event comes a task later, when the dialog may already be open again. */
  function onClosed(): void {
    if (!dialog()?.open) close();
  }

  listenForHotkeys(context);
  addStyles(host, [overlayStyles, styles], signal);
  signal.addEventListener('abort', () => dialog()?.close());

  return {
    render: (box, panel, status) => [
      html`<div @click=${open} @pointerenter=${preload} @focusin=${preload}>
        <slot name="trigger">
          <button part="trigger" aria-haspopup="dialog">
            ${magnifier}<span>${message('search')}</span>${host.hotkeys ? hotkey() : ''}
          </button>
        </slot>
      </div>`,
      html`<dialog
        part="modal"
        class="overlay"
        aria-label=${message('search')}
        @mousedown=${onPress}
        @close=${onClosed}
      >
        <div class="head">
          ${box}<button part="button close" @click=${close}>${message('close')}</button>
        </div>
        ${panel}${status}
      </dialog>`,
    ],
    updated() {
      const keys = host.hotkeys ? `${isApple ? 'Meta' : 'Control'}+K /` : null;
      root.querySelector('[part=trigger]')!.ariaKeyShortcuts = keys;
      const element = dialog()!;
      if (element.open === host.open) return;
      if (!host.open) return element.close();
      element.showModal();
      root.querySelector('input')!.select();
    },
  };
}
