import { compile } from 'css-select';
import { Element } from 'domhandler';
import { SitesiftError } from '../core/errors.js';
import type { Attributes } from './tag.js';

export interface SelectorRules {
  /** What to leave out of the text. */
  ignore?: string;
  /** By field. `content` names the parts of the page that are its text. */
  fields: Record<string, { selector: string; attribute?: string }>;
}

/** Which rules an element matches. An undefined value stands for the element's text. */
interface Matches {
  isIgnored: boolean;
  isContent: boolean;
  values: [field: string, value?: string][];
}

/** Matches the elements of one page, as the parser opens and closes them. */
export interface SelectorMatcher {
  open(name: string, attributes: Attributes): Matches;
  close(): void;
}

export interface Selectors {
  hasContent: boolean;
  start(): SelectorMatcher;
}

/** The attribute that holds the value, for elements whose text is not their value. */
const VALUE_ATTRIBUTES = new Map([
  ['meta', 'content'],
  ['img', 'src'],
  ['time', 'datetime'],
  ['link', 'href'],
]);

const LOOKS_AHEAD = /(?<!\\):(has|i?contains|empty|parent|(?:nth-)?last-[\w-]+|only-[\w-]+)\b/i;

function matcher(selector: string): (element: Element) => boolean {
  const [lookAhead] = LOOKS_AHEAD.exec(selector.replace(/\[.*?\]/g, '')) ?? [];
  if (lookAhead) {
    throw new SitesiftError(
      'option',
      `The selector "${selector}" uses ${lookAhead}, but an element is matched before what follows it is read. Select it by its ancestors, attributes or earlier siblings.`,
    );
  }
  try {
    return compile(selector);
  } catch (cause) {
    const reason = (cause as Error).message.trim();
    throw new SitesiftError('option', `"${selector}" is not a CSS selector: ${reason}`, { cause });
  }
}

/** Prepares CSS selectors to be matched while a page streams by. */
export function compileSelectors({ ignore, fields }: SelectorRules): Selectors {
  const { content, ...others } = fields;
  const isIgnored = ignore ? matcher(ignore) : () => false;
  const isContent = content ? matcher(content.selector) : () => false;
  const rules = Object.entries(others).map(([field, { selector, attribute }]) => ({
    field,
    attribute: attribute?.toLowerCase(),
    matches: matcher(selector),
  }));

  function select(element: Element): Matches {
    const { name, attribs } = element;
    const values = rules
      .filter(({ matches }) => matches(element))
      .map(({ field, attribute }): [string, string?] => [
        field,
        attribute ? (attribs[attribute] ?? '') : attribs[VALUE_ATTRIBUTES.get(name) ?? ''],
      ]);
    return { isIgnored: isIgnored(element), isContent: isContent(element), values };
  }

  function start(): SelectorMatcher {
    // A selector can only refer to open elements and their earlier siblings, so no more is kept.
    const open: Element[] = [];
    return {
      open(name, attributes) {
        const element = new Element(name, attributes as Record<string, string>);
        const parent = open.at(-1);
        element.parent = parent ?? null;
        element.prev = parent?.lastChild ?? null;
        parent?.children.push(element);
        open.push(element);
        return select(element);
      },
      close() {
        open.pop()!.children = [];
      },
    };
  }

  return { hasContent: !!content, start };
}
