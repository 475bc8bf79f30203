import { html, type TemplateResult } from 'lit';
import type { TextPart } from '../../core/types.js';

/** Text with its matches in `<mark>`. */
export const marked = (parts: TextPart[]): (TemplateResult | string)[] =>
  parts.map(({ text, match }) => (match ? html`<mark part="mark">${text}</mark>` : text));
