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

/** What the rules make of one element. A value that is undefined is to be its text. */
interface Selected {
  isIgnored: boolean;
  isContent: boolean;
  values: [field: string, value?: string][];
}

/** Follows the parser through one page. */
export interface Selection {
  open(name: string, attributes: Attributes): Selected;
  close(): void;
}

export interface Selectors {
  hasContent: boolean;
  start(): Selection;
}

/** Where the value is, in an element whose text is not its value. */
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

  function select(element: Element): Selected {
    const { name, attribs } = element;
    const values = rules
      .filter(({ matches }) => matches(element))
      .map(({ field, attribute }): [string, string?] => [
        field,
        attribute ? (attribs[attribute] ?? '') : attribs[VALUE_ATTRIBUTES.get(name) ?? ''],
      ]);
    return { isIgnored: isIgnored(element), isContent: isContent(element), values };
  }

  function start(): Selection {
    // Only the open elements and their earlier siblings are kept: all that a selector can ask for.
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
