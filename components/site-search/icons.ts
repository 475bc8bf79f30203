import { html, type TemplateResult } from 'lit';

const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d=${path} /></svg>`;

export const magnifier = icon('M15 9A6 6 0 1 1 3 9a6 6 0 0 1 12 0m-1.5 4.5L17 17');
export const chevron = icon('m6 8 4 4 4-4');
export const cross = icon('m6 6 8 8m0-8-8 8');
