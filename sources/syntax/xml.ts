import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { checkDepth } from '../../core/data/limits.js';
import { attributeOf, nextTag } from '../../core/html/tags.js';
import { positionOf } from './position.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** A template may leave HTML unescaped inside an element, where these have no end tag. */
const VOID_HTML = /^(br|hr|img|input|wbr|col)$/;

/** Entities that XML does not define, such as `&nbsp;`, are left for the text's own decoding. */
const decodeXml = (text: string): string =>
  text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (entity, name?: string, digits?: string) => {
      const code = Number(`0${digits}`);
      return name ? ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    },
  );

export class XmlElement {
  readonly children: XmlElement[] = [];
  /** The element's own text, decoded, without that of its children. */
  text = '';
  /** Everything between its tags, as written. */
  source = '';

  constructor(
    public name: string,
    readonly tag: string,
  ) {}

  attribute(name: string): string | undefined {
    const value = attributeOf(this.tag, name);
    return value && decodeXml(value);
  }

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** What the element holds: its text, or its markup if it has elements inside. */
  get value(): string {
    return (this.children.length ? this.source : this.text).trim();
  }

  /** The first value among children of these names, the names in order of preference. */
  first(...names: string[]): string | undefined {
    return names.flatMap((name) => this.all(name).map(({ value }) => value)).find(Boolean);
  }
}

/** Gives the root element. Entities that a DTD defines are never expanded. */
export function parseXml(text: string, { name }: SourceInfo): XmlElement {
  const top = new XmlElement('', '');
  const open = [{ element: top, inside: 0 }];
  let at = 0;
  for (let tag; (tag = nextTag(text, at)); at = tag.end) {
    const { element: parent } = open[open.length - 1];
    const written = text.slice(tag.start, tag.end);
    parent.text += decodeXml(text.slice(at, tag.start));
    if (tag.name === '#cdata') {
      parent.text += written.slice('<![CDATA['.length, -']]>'.length);
    } else if (tag.isClosing) {
      const closed = tag.name;
      const depth = open.findLastIndex(({ element }) => element.name === closed);
      if (depth < 0) continue;
      for (const { element, inside } of open.splice(depth)) {
        element.source = text.slice(inside, tag.start);
      }
    } else if (tag.name !== '#note') {
      const element = new XmlElement(tag.name, written);
      parent.children.push(element);
      if (written.endsWith('/>') || VOID_HTML.test(tag.name)) continue;
      checkDepth(open.push({ element, inside: tag.end }) - 1, name);
    }
  }
  if (open.length === 1 && top.children.length) return top.children[0];
  const problem = open.length > 1 ? `<${open[1].element.name}> is not closed` : 'it has no element';
  throw new SitesiftError(
    'format',
    `${name} is not valid XML: ${problem} at ${positionOf(text, text.length)}. Check that it was written and sent whole.`,
  );
}
