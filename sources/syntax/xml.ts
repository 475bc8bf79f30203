import { Parser } from 'htmlparser2';
import { checkDepth } from '../../core/data/limits.js';
import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { positionOf } from './text.js';

/** A `<` that starts no tag, as in `I <3 you`. CDATA is matched only to skip it. */
const STRAY_BRACKET = /(<!\[CDATA\[[^]*?(?:\]\]>|$))|<(?![\p{L}_/!?])/gu;

/** A template may leave HTML unescaped inside an element, where these have no end tag. */
class TolerantParser extends Parser {
  protected override isVoidElement(name: string): boolean {
    return /^(br|hr|img|input|wbr|col)$/.test(name);
  }
}

/** The names of elements and attributes are in lower case. */
export class XmlElement {
  readonly children: XmlElement[] = [];
  /** The element's own text, decoded, without that of its children. */
  text = '';
  /** Everything between its tags, as written. */
  markup = '';

  constructor(
    public name: string,
    readonly attributes: Record<string, string | undefined>,
  ) {}

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** What the element holds: its text, or its markup if it has elements inside. */
  get value(): string {
    return (this.children.length ? this.markup : this.text).trim();
  }

  /** The first value among the children with these names, which are in order of preference. */
  first(...names: string[]): string | undefined {
    return names.flatMap((name) => this.all(name).map(({ value }) => value)).find(Boolean);
  }
}

/** Gives the root element. Only XML's own entities are decoded, never those that a DTD defines. */
export function parseXml(text: string, source: SourceInfo): XmlElement {
  const xml = text.replace(STRAY_BRACKET, (_, cdata?: string) => cdata ?? '&lt;');
  const top = new XmlElement('', {});
  const open = [{ element: top, start: 0 }];
  const parser: Parser = new TolerantParser(
    {
      onopentag(name, attributes) {
        const element = new XmlElement(name, attributes);
        open.at(-1)!.element.children.push(element);
        checkDepth(open.push({ element, start: parser.endIndex + 1 }) - 1, source.name);
      },
      ontext: (data) => (open.at(-1)!.element.text += data),
      onclosetag() {
        const { element, start } = open.pop()!;
        element.markup = xml.slice(start, parser.startIndex);
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  // `end()` would close the open elements, and so hide that a file was cut short.
  parser.write(xml);
  if (open.length === 1 && top.children.length) return top.children[0];
  const problem = open.length > 1 ? `<${open[1].element.name}> is not closed` : 'it has no element';
  throw new SitesiftError(
    'format',
    `${source.name} is not valid XML: ${problem} at ${positionOf(text, text.length)}. Check that it was written and sent whole.`,
  );
}
