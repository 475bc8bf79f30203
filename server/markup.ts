import type { TextPart } from '../core/types.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** HTML that is safe to send. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

function serialize(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(serialize).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => ESCAPES[character]);
}

/** A template tag that escapes every value except other `Markup`. */
export const markup = (strings: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(String.raw({ raw: strings }, ...values.map(serialize)));

export const highlighted = (parts: TextPart[]): Markup =>
  markup`${parts.map(({ text, match }) => (match ? markup`<mark>${text}</mark>` : text))}`;
