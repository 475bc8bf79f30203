/** A small HTML tokenizer for `to-text.ts`, which says why it is not a library. */

export interface Tag {
  /** In lower case. `#cdata` for a CDATA section; `#comment` for a comment or a declaration. */
  name: string;
  isClosing: boolean;
  start: number;
  /** Just past the tag, or the end of the text if the tag is cut off. */
  end: number;
}

const TAG_START = /<(?:(\/?)([\p{L}_][^\s/<>]*)|!--|!\[CDATA\[|[!?])/gu;
const TAG_END_OR_VALUE = />|=\s*(["'])/g;

function indexAfter(text: string, end: string, from: number): number {
  const at = text.indexOf(end, from);
  return at < 0 ? text.length : at + end.length;
}

function endOfTag(text: string, from: number): number {
  TAG_END_OR_VALUE.lastIndex = from;
  for (let match; (match = TAG_END_OR_VALUE.exec(text));) {
    const [, quote] = match;
    if (!quote) return TAG_END_OR_VALUE.lastIndex;
    TAG_END_OR_VALUE.lastIndex = indexAfter(text, quote, TAG_END_OR_VALUE.lastIndex);
  }
  return text.length;
}

export function nextTag(text: string, from: number): Tag | undefined {
  TAG_START.lastIndex = from;
  const match = TAG_START.exec(text);
  if (!match) return undefined;
  const [opening, slash, name] = match;
  const start = match.index;
  const inside = start + opening.length;
  if (name) {
    return { name: name.toLowerCase(), isClosing: !!slash, start, end: endOfTag(text, inside) };
  }
  const isCdata = opening === '<![CDATA[';
  const end = indexAfter(text, isCdata ? ']]>' : opening === '<!--' ? '-->' : '>', inside);
  return { name: isCdata ? '#cdata' : '#comment', isClosing: false, start, end };
}

/** An attribute's value in the text of a tag, with its entities not yet decoded. */
export function attributeOf(tag: string, name: string): string | undefined {
  for (const match of tag.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g)) {
    if (match[1].toLowerCase() === name) return match[2] ?? match[3] ?? match[4];
  }
}

/** Escapes text so that it can be read as HTML. Entities in it are left to be decoded. */
export const escapeTags = (text: string): string => text.replaceAll('<', '&lt;');
