import { css } from 'lit';

export const drawerStyles = css`
  dialog {
    flex-direction: column;
    width: min(24em, 100% - 2em);
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    margin-inline-start: auto;
    padding: 0;
    border: 0;
    border-inline-start: 1px solid var(--_border);
    background: var(--_surface);
    color: inherit;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--sitesift-backdrop, rgb(0 0 0 / 50%));
  }

  .drawer-head,
  .drawer-foot {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.75em 1em;
  }

  .drawer-head {
    padding-block: 0.4em;
    padding-inline-end: 0.25em;
    border-bottom: 1px solid var(--_border);
  }

  .drawer-head h2 {
    flex: 1;
    margin: 0;
    font-size: 1.125em;
  }

  .drawer-head button {
    width: 2.75em;
    height: 2.75em;
  }

  .drawer-body {
    flex: 1;
    padding: 0.25em 1em;
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  .drawer-foot {
    flex-wrap: wrap;
    padding-bottom: max(0.75em, env(safe-area-inset-bottom));
    border-top: 1px solid var(--_border);
    font-size: 0.9375em;
  }

  .drawer-foot .control {
    min-height: 2.9em;
  }

  .primary {
    flex: 1 1 auto;
    border-color: transparent;
    outline-offset: 2px;
    background: var(--_accent);
    font-weight: 600;
  }

  /* The accent is computed from the button's colour, so the text colour is set on its child. */
  .primary span {
    color: var(--_surface);
  }

  @media (prefers-reduced-motion: no-preference) {
    dialog[open] {
      animation: appear 0.15s ease-out;
    }
  }

  @keyframes appear {
    from {
      translate: 0 1em;
    }
  }
`;
