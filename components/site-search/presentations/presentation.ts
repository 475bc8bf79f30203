import type { Combobox } from '../combobox.js';
import type { Actions, Host } from '../view.js';

/** What a presentation may use of the element. */
export interface Context extends Actions {
  host: Host;
  combobox: Combobox;
  /** Aborts when the element leaves the page or changes its presentation. */
  signal: AbortSignal;
}

/** How the box, the panel of results and the live region are put on the page. */
export interface Presentation {
  render(box: unknown, panel: unknown, status: unknown): unknown;
  /** Called after each render, with whether the panel has anything to show. */
  updated?(hasContent: boolean): void;
  /** The site's own input, which takes the place of the box. */
  input?(): HTMLInputElement | null;
  /** Updates and returns a hidden listbox, if screen readers cannot follow the visible list. */
  hiddenListbox?(): Element;
}

export const inline: Presentation = { render: (...parts) => parts };
