import type { Combobox } from './combobox.js';
import type { Translate } from './messages.js';

/** What an overlay may use of the element. */
export interface Context {
  host: HTMLElement & {
    readonly renderRoot: ParentNode;
    readonly query: string;
    for?: string;
    hotkeys: boolean;
    open: boolean;
    requestUpdate(): void;
  };
  combobox: Combobox;
  message: Translate;
  /** Aborts when the element leaves the page or takes another presentation. */
  signal: AbortSignal;
  typed(this: void, query: string): void;
  preload(this: void): void;
}

/** How the box and the panel of results are put on the page. Each overlay is a chunk of its own. */
export interface Presentation {
  render(box: unknown, panel: unknown, status: unknown): unknown;
  /** Called after each render, with whether the panel has anything to show. */
  updated?(hasContent: boolean): void;
  /** The site's own input, which takes the place of the box. */
  input?(): HTMLInputElement | null;
  /** The listbox that screen readers follow, if it cannot be the visible list. */
  standIn?(): Element;
}
