import type { Hit } from '../../../core/types.js';
import { fillAttribute } from './attributes.js';
import { evaluate, holds } from './expressions.js';
import { textOf } from './formats.js';
import { hitScope, isMissing, itemScope, Marked, type Scope } from './scope.js';

const PLACEHOLDER = /\{\{(.*?)\}\}/s;
/** Site generators take `{{ }}` for their own, so the `data-*` forms use single braces. */
const BRACES = /\{+(.*?)\}+/s;
const ATTRIBUTE_PREFIX = 'data-attr-';
/** Elements whose text or attributes are code, or change the whole page. */
const NEVER_FILLED = 'script,style,base,meta,link,object,embed,set,animate';

interface Context {
  scope: Scope;
  lang: string;
  /** The elements that are to hold a value as HTML, once it is sanitized. */
  markup: Map<Element, string>;
}

/** The author's text at even places, and values at odd ones. */
function piecesOf(text: string, placeholder: RegExp, { scope, lang }: Context): unknown[] {
  const pieces = placeholder.test(text) ? text.split(placeholder) : ['', text];
  return pieces.map((piece, at) => (at % 2 ? evaluate(piece, scope, lang) : piece));
}

function nodesOf(piece: unknown, at: number): (Node | string)[] {
  if (at % 2 === 0) return [piece as string];
  if (!(piece instanceof Marked)) return [textOf(piece)];
  return piece.parts.map(({ text, match }) => {
    if (!match) return text;
    const mark = document.createElement('mark');
    mark.setAttribute('part', 'mark');
    mark.append(text);
    return mark;
  });
}

/** Reads a directive and takes it off the element. */
function take(element: Element, directive: string): string | null {
  const value = element.getAttribute(`data-${directive}`);
  element.removeAttribute(`data-${directive}`);
  return value;
}

/** `loop` is `tags` or `tag in tags`. Returns whether there was any item. */
function repeat(element: Element, loop: string, context: Context): boolean {
  const { scope, lang } = context;
  const named = scope(loop) === undefined ? /^\s*(\S+)\s+(?:in|of)\s+(.+)$/s.exec(loop) : null;
  const items = [evaluate(named?.[2] ?? loop, scope, lang)].flat();
  const shown = items.filter((item) => {
    if (isMissing(item)) return false;
    const copy = element.cloneNode(true) as Element;
    element.before(copy);
    return fillElement(copy, { ...context, scope: itemScope(scope, item, named?.[1]) });
  });
  element.remove();
  return shown.length > 0;
}

function fillAttributes(element: Element, context: Context): void {
  for (const { name, value } of [...element.attributes]) {
    if (name.startsWith(ATTRIBUTE_PREFIX)) {
      element.removeAttribute(name);
      fillAttribute(element, name.slice(ATTRIBUTE_PREFIX.length), piecesOf(value, BRACES, context));
    } else if (PLACEHOLDER.test(value)) {
      fillAttribute(element, name, piecesOf(value, PLACEHOLDER, context));
    }
  }
}

/** Returns whether the element is shown, for a `data-else` after it. */
function fillElement(element: Element, context: Context): boolean {
  const { scope, lang } = context;
  const loop = take(element, 'each');
  if (loop !== null) return repeat(element, loop, context);

  const [condition, exception] = [take(element, 'if'), take(element, 'unless')];
  if ((condition && !holds(condition, scope)) || (exception && holds(exception, scope))) {
    element.remove();
    return false;
  }
  if (element instanceof HTMLTemplateElement) {
    fillChildren(element.content, context);
    element.replaceWith(element.content);
  } else if (!element.matches(NEVER_FILLED)) {
    const [text, markup] = [take(element, 'text'), take(element, 'html')];
    fillAttributes(element, context);
    if (text) element.replaceChildren(...piecesOf(text, BRACES, context).flatMap(nodesOf));
    else if (markup) {
      // A role such as `title` or `image` has lost its tags; the record still has them.
      const raw: Scope = (name) => scope(`record.${name}`) ?? scope(name);
      context.markup.set(element, textOf(evaluate(markup, raw, lang), ' '));
    } else fillChildren(element, context);
  }
  return true;
}

/** Visits only the author's nodes, so a value that holds `{{ }}` is never read as a template. */
function fillChildren(parent: ParentNode, context: Context): void {
  let isBranchTaken = false;
  for (const node of [...parent.childNodes]) {
    if (node instanceof Element) {
      if (take(node, 'else') !== null && isBranchTaken) node.remove();
      else isBranchTaken = fillElement(node, context);
    } else if (node instanceof Text && PLACEHOLDER.test(node.data)) {
      node.replaceWith(...piecesOf(node.data, PLACEHOLDER, context).flatMap(nodesOf));
    }
  }
}

/** Fills a copy of the author's template with a hit. docs/templates.md gives the language. */
export async function renderTemplate(
  template: HTMLTemplateElement,
  hit: Hit,
  lang: string,
): Promise<DocumentFragment> {
  // The copy stays in the template's inert document, where `src="{{ image }}"` fetches nothing.
  const card = template.content.cloneNode(true) as DocumentFragment;
  const context: Context = { scope: hitScope(hit), lang, markup: new Map() };
  fillChildren(card, context);

  if (context.markup.size > 0) {
    const { default: purify } = await import('dompurify');
    for (const [element, markup] of context.markup) {
      const clean = purify.sanitize(markup, {
        RETURN_DOM_FRAGMENT: true,
        // htmx and others run what they find in data-* attributes.
        ALLOW_DATA_ATTR: false,
        FORBID_TAGS: ['style', 'form', 'template'],
        FORBID_ATTR: ['style'],
      });
      element.replaceChildren(clean ?? '');
    }
  }
  return card;
}
