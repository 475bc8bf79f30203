import { html, type TemplateResult } from 'lit';
import { cross, magnifier } from './icons.js';
import type { View } from './view.js';

export function renderBox(view: View): TemplateResult {
  const { state, message, preload, open, setQuery } = view;
  return html`<div
    part="box"
    class=${state.loading ? 'busy' : ''}
    @pointerenter=${preload}
    @click=${view.focus}
  >
    ${magnifier}<input
      part="input"
      type="search"
      spellcheck="false"
      autocapitalize="off"
      aria-label=${message('search')}
      placeholder=${view.placeholder ?? message('search')}
      @focus=${open}
      @input=${({ target }: Event) => setQuery((target as HTMLInputElement).value)}
      @keydown=${view.handleKey}
    /><button
      part="clear"
      tabindex="-1"
      aria-label=${message('clear')}
      ?hidden=${!state.query}
      @click=${() => setQuery('')}
    >
      ${cross}
    </button>
  </div>`;
}
