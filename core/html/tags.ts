/**
 * Finds the tags of HTML and XML. A parser library would bring the whole table of entities with
 * it, which is several times the size of everything else that a search loads for its data.
 */

export interface Tag {
  /** In lower case. `#cdata` for a CDATA section; `#note` for a comment or a declaration. */
  name: string;
  isClosing: boolean;
  start: number;
  /** Just past the tag, or the end of the text if the tag is cut off. */
  end: number;
}

const TAG_START = /<(?:(\/?)([\p{L}_][^\s/<>]*)|!--|!\[CDATA\[|[!?])/gu;
const TAG_END_OR_VALUE = />|=\s*(["'])/g;

function indexAfter(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at + mark.length;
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
  const isData = opening === '<![CDATA[';
  const end = indexAfter(text, isData ? ']]>' : opening === '<!--' ? '-->' : '>', inside);
  return { name: isData ? '#cdata' : '#note', isClosing: false, start, end };
}

/** An attribute's value in the text of a tag, with its entities still in it. */
export function attributeOf(tag: string, name: string): string | undefined {
  for (const match of tag.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g)) {
    if (match[1].toLowerCase() === name) return match[2] ?? match[3] ?? match[4];
  }
}

/** Makes text safe to read as HTML, while the entities that a generator left in it stay entities. */
export const escapeTags = (text: string): string => text.replaceAll('<', '&lt;');
