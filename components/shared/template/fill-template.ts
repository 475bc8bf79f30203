import { loadChunk } from '../../../core/load-chunk.js';
import type { Hit } from '../../../core/types.js';
import { fillAttribute } from './attributes.js';
import { evaluate, testCondition } from './expressions.js';
import { textOf } from './value-formats.js';
import { hitScope, isMissing, itemScope, HighlightedText, type Scope } from './scope.js';

const PLACEHOLDER = /\{\{(.*?)\}\}/s;
/** Site generators use `{{ }}` themselves, so the `data-*` forms use single braces. */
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

/** Splits a text into the author's own text, at even indexes, and values, at odd ones. */
function segmentsOf(text: string, placeholder: RegExp, { scope, lang }: Context): unknown[] {
  const segments = placeholder.test(text) ? text.split(placeholder) : ['', text];
  return segments.map((segment, at) => (at % 2 ? evaluate(segment, scope, lang) : segment));
}

function nodesOf(segment: unknown, at: number): (Node | string)[] {
  if (at % 2 === 0) return [segment as string];
  if (!(segment instanceof HighlightedText)) return [textOf(segment)];
  return segment.parts.map(({ text, match }) => {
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
      fillAttribute(
        element,
        name.slice(ATTRIBUTE_PREFIX.length),
        segmentsOf(value, BRACES, context),
      );
    } else if (PLACEHOLDER.test(value)) {
      fillAttribute(element, name, segmentsOf(value, PLACEHOLDER, context));
    }
  }
}

/** Returns whether the element is shown, for a `data-else` after it. */
function fillElement(element: Element, context: Context): boolean {
  const { scope, lang } = context;
  const loop = take(element, 'each');
  if (loop !== null) return repeat(element, loop, context);

  const [condition, exception] = [take(element, 'if'), take(element, 'unless')];
  if (
    (condition && !testCondition(condition, scope)) ||
    (exception && testCondition(exception, scope))
  ) {
    element.remove();
    return false;
  }
  if (element instanceof HTMLTemplateElement) {
    fillChildren(element.content, context);
    element.replaceWith(element.content);
  } else if (!element.matches(NEVER_FILLED)) {
    const [text, markup] = [take(element, 'text'), take(element, 'html')];
    fillAttributes(element, context);
    if (text) element.replaceChildren(...segmentsOf(text, BRACES, context).flatMap(nodesOf));
    else if (markup) {
      // The hit's `title` and other roles are plain text, so the HTML is read from the record.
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
      node.replaceWith(...segmentsOf(node.data, PLACEHOLDER, context).flatMap(nodesOf));
    }
  }
}

/** Fills a copy of the author's template with a hit. docs/templates.md describes the syntax. */
export async function fillTemplate(
  template: HTMLTemplateElement,
  hit: Hit,
  lang: string,
): Promise<DocumentFragment> {
  // The copy stays in the template's inert document, where `src="{{ image }}"` fetches nothing.
  const card = template.content.cloneNode(true) as DocumentFragment;
  const context: Context = { scope: hitScope(hit), lang, markup: new Map() };
  fillChildren(card, context);

  if (context.markup.size > 0) {
    const { sanitize } = await loadChunk('purify', () => import('./purify.js'));
    for (const [element, markup] of context.markup) element.replaceChildren(sanitize(markup) ?? '');
  }
  return card;
}
