import { warnOnce } from '../../../controller/warn.js';
import { textOf } from './value-formats.js';
import { isMissing } from './scope.js';

/** Attributes that a browser, Alpine, htmx or Vue would run as code or parse as markup. */
const CODE_ATTRIBUTE = /^(on|srcdoc$|[@:]|(data-)?(x-|v-|hx-(on|vars|vals|headers|trigger|req)))/;
const URL_ATTRIBUTE = /(^|[:-])(href|src|action|formaction|poster|cite|ping|background)$/;
const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:', 'sms:'];

function isSafeUrl(text: string, element: Element): boolean {
  if (element.localName === 'img' && /^data:image\//i.test(text)) return true;
  try {
    const { protocol } = new URL(text, document.baseURI);
    return protocol === location.protocol || SAFE_PROTOCOLS.includes(protocol);
  } catch {
    // A relative URL cannot be resolved on a page such as about:blank.
    return !text.includes(':');
  }
}

/** Keeps a value inside the part of the URL or style that the author put it in. */
function escaped(text: string, name: string, before: string): string {
  if (name === 'style') {
    return text.replace(/[;"'(){}\\*\n]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  }
  return URL_ATTRIBUTE.test(name) && /[?#]/.test(before) ? encodeURIComponent(text) : text;
}

/**
 * Sets an attribute from its segments: the author's text at even indexes, and values at odd ones.
 * The attribute is left out if it would be empty or unsafe.
 */
export function fillAttribute(element: Element, name: string, segments: unknown[]): void {
  element.removeAttribute(name);
  if (CODE_ATTRIBUTE.test(name)) {
    return warnOnce(`A value in "${name}" would be run as code. Put it in a data-* attribute.`);
  }

  let authored = '';
  let text = '';
  for (const [at, segment] of segments.entries()) {
    if (at % 2 === 0) authored += segment as string;
    text += at % 2 === 0 ? (segment as string) : escaped(textOf(segment), name, authored);
  }

  const isBooleanAttribute = typeof element[name as keyof Element] === 'boolean';
  if (isMissing(text) && name !== 'alt') return;
  if (isBooleanAttribute && text === 'false') return;
  if (URL_ATTRIBUTE.test(name) && !isSafeUrl(text.trim(), element)) return;
  // A content security policy that forbids the style attribute still allows the property.
  if (name === 'style') (element as HTMLElement).style.cssText = text;
  else element.setAttribute(name, text);
}
