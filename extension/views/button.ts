import { html, nothing, type TemplateResult } from 'lit';

export interface ActionRunner {
  /** Runs a user's action, and shows the error if it fails. */
  runAction: (work: () => Promise<unknown>) => void;
}

interface ButtonOptions {
  /** The button's CSS classes. */
  kind?: string;
  /** What it acts on, which a screen reader says after the label. */
  subject?: string;
}

export const button = (
  { runAction }: ActionRunner,
  label: string,
  work: () => Promise<unknown>,
  { kind, subject }: ButtonOptions = {},
): TemplateResult =>
  html`<button
    type="button"
    class=${kind ?? nothing}
    aria-label=${subject ? `${label} ${subject}` : nothing}
    @click=${() => runAction(work)}
  >
    ${label}
  </button>`;
