import { isInlineTag } from './inline.js';
import { attributeOf, nextTag } from './tags.js';

const isInline = (name: string): boolean => isInlineTag(name) || name === '#note';

const NOT_TEXT = /^(script|style|template|noscript|head|svg|rt|rp)$/;
/** Generators put a link sign beside each heading, and line numbers beside code. */
const DECORATION = /(^|\s)(headerlink|gutter|lnt?|linenos?)(\s|$)/;

/** Whether all the tags in a text are ones that format prose, rather than code that it quotes. */
export function isFormatting(text: string): boolean {
  let unclosed = 0;
  for (let tag, at = 0; (tag = nextTag(text, at)); at = tag.end) {
    if (/^(br|img|wbr|#note)$/.test(tag.name)) continue;
    if (!isInline(tag.name) && !/^(p|[ou]l|li)$/.test(tag.name)) return false;
    unclosed += tag.isClosing ? -1 : 1;
    if (unclosed < 0) return false;
  }
  return unclosed === 0;
}

/** The text of HTML, with its entities still to be decoded. */
export function stripTags(html: string): string {
  let text = '';
  let at = 0;
  let skipped = '';
  let depth = 0;
  for (let tag; (tag = nextTag(html, at)); at = tag.end) {
    const { name, isClosing } = tag;
    const written = html.slice(tag.start, tag.end);
    if (depth) {
      if (name === skipped) depth += isClosing ? -1 : 1;
      continue;
    }
    text += html.slice(at, tag.start) + (isInline(name) ? '' : ' ');
    if (name === '#cdata') text += `${written.slice('<![CDATA['.length, -']]>'.length)} `;
    if (isClosing || written.endsWith('/>')) continue;
    if (name === 'script' || name === 'style') {
      // What looks like a tag in these is none.
      const closer = new RegExp(`</${name}|$`, 'gi');
      closer.lastIndex = tag.end;
      tag.end = closer.exec(html)!.index;
    } else if (
      NOT_TEXT.test(name) ||
      (/^(a|span|td)$/.test(name) && DECORATION.test(attributeOf(written, 'class') ?? ''))
    ) {
      skipped = name;
      depth = 1;
    }
  }
  return (depth ? text : text + html.slice(at)).replace(/\s+/g, ' ');
}

/** The URL of the first picture in HTML, with its entities still to be decoded. */
export function imageIn(html: string): string | undefined {
  for (let tag, at = 0; (tag = nextTag(html, at)); at = tag.end) {
    const url = tag.name === 'img' && attributeOf(html.slice(tag.start, tag.end), 'src');
    if (url) return url;
  }
}
