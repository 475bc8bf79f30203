import { isInlineTag } from '../../../core/html/inline.js';

const NEVER_CARDS =
  'template,script,style,link,noscript,thead,tfoot,caption,colgroup,[slot],[data-sitesift-card]';
const LISTS = 'ul,ol,table,tbody';
const NOT_TEXT = 'script,style,template,noscript,svg,rt,rp';
/** Inline tags that cards use for whole values, as in `<span>Kettle</span><span>30</span>`. */
const VALUE_TAGS = 'a,span,small,time,data,del,ins';

const hasData = (element: HTMLElement): boolean => Object.keys(element.dataset).length > 0;

const candidatesIn = (parent: Element): HTMLElement[] =>
  [...parent.children].filter(
    (child): child is HTMLElement => child instanceof HTMLElement && !child.matches(NEVER_CARDS),
  );

/** Whether an only child holds the cards, and is not itself the one card. */
function isWrapper(element: HTMLElement): boolean {
  const children = candidatesIn(element);
  if (!hasData(element) && children.some((child) => hasData(child) || child.matches(LISTS))) {
    return true;
  }
  const areAlike = children.every(({ tagName }) => tagName === children[0].tagName);
  return children.length > 1 && areAlike && (!hasData(element) || children.every(hasData));
}

/** The cards among an element's children, or inside the list, table or wrapper that it holds. */
export function findCards(parent: Element): HTMLElement[] {
  const children = candidatesIn(parent);
  if (children.length === 1 && isWrapper(children[0])) return findCards(children[0]);

  const withData = children.filter((child) => hasData(child) && !child.matches(LISTS));
  const tags = new Set(withData.map(({ tagName }) => tagName));
  if (tags.size > 0) return children.filter(({ tagName }) => tags.has(tagName));

  const lists = children.filter((child) => child.matches(LISTS));
  if (lists.length > 0) return lists.flatMap(findCards);
  // One plain child is more likely a note, such as "Loading…".
  return children.length > 1 || parent.matches(LISTS) ? children : [];
}

/** Whether an element directly follows another, and one of the two holds a value of its own. */
function startsValue(element: Element): boolean {
  const before = element.previousSibling;
  return before instanceof Element && (before.matches(VALUE_TAGS) || element.matches(VALUE_TAGS));
}

/** Like `textContent`, but with a space where minified HTML has none between two elements. */
function wordsIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(NOT_TEXT)) return '';
  const text = [...node.childNodes].map(wordsIn).join('');
  if (!isInlineTag(node.localName)) return ` ${text} `;
  return startsValue(node) ? ` ${text}` : text;
}

const textIn = (element: Element): string => wordsIn(element).replace(/\s+/g, ' ').trim();

/** `["a","b"]` and `a,b` are lists. `Le Guin, Ursula` and `1,200` are one value each. */
function valueOf(text: string): unknown {
  if (text.startsWith('[')) {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  }
  const isList = text.includes(',') && !/,\s|\d,\d|:\/\//.test(text);
  return isList ? text.split(',') : text;
}

const normalizeName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** @param fields The names in use, so that `data-in-stock` can be `inStock` or `In stock`. */
export function readCard(card: HTMLElement, fields: string[]): Record<string, unknown> {
  const link = card.closest('a[href]') ?? card.querySelector('a[href]');
  const heading = card.querySelector('h1,h2,h3,h4,h5,h6') ?? link ?? card.querySelector('th,td');
  const data = [...card.attributes]
    .filter(({ name }) => name.startsWith('data-'))
    .map(({ name, value }): [string, unknown] => {
      const key = name.slice('data-'.length);
      const field = fields.find((other) => normalizeName(other) === normalizeName(key)) ?? key;
      return [field, /^(title|url|content|summary)$/.test(key) ? value : valueOf(value.trim())];
    });
  return {
    title: textIn(heading ?? card),
    url: link?.getAttribute('href'),
    content: textIn(card),
    ...Object.fromEntries(data),
  };
}
