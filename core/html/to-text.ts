/**
 * HTML to text, for the values of records. Every visitor downloads this, so it is markup by hand:
 * htmlparser2 with its table of entities is over 25 kB gzipped, and this is about 1 kB.
 */
import { isInlineTag } from './inline.js';
import { attributeOf, nextTag } from './tags.js';

const isInline = (name: string): boolean => isInlineTag(name) || name === '#comment';

const NOT_TEXT = /^(script|style|template|noscript|head|svg|rt|rp)$/;
/** Generators put a permalink beside each heading, and line numbers beside code. */
const DECORATION = /(^|\s)(headerlink|gutter|lnt?|linenos?)(\s|$)/;

/** Whether a text's tags are all balanced formatting, and so are markup and not quoted code. */
export function isFormatting(text: string): boolean {
  let unclosed = 0;
  for (let tag, at = 0; (tag = nextTag(text, at)); at = tag.end) {
    if (/^(br|img|wbr|#comment)$/.test(tag.name)) continue;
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
    const markup = html.slice(tag.start, tag.end);
    if (depth) {
      if (name === skipped) depth += isClosing ? -1 : 1;
      continue;
    }
    text += html.slice(at, tag.start) + (isInline(name) ? '' : ' ');
    if (name === '#cdata') text += `${markup.slice('<![CDATA['.length, -']]>'.length)} `;
    if (isClosing || markup.endsWith('/>')) continue;
    if (name === 'script' || name === 'style') {
      // These hold raw text, in which nothing is a tag until their own end tag.
      const closer = new RegExp(`</${name}|$`, 'gi');
      closer.lastIndex = tag.end;
      tag.end = closer.exec(html)!.index;
    } else if (
      NOT_TEXT.test(name) ||
      (/^(a|span|td)$/.test(name) && DECORATION.test(attributeOf(markup, 'class') ?? ''))
    ) {
      skipped = name;
      depth = 1;
    }
  }
  return (depth ? text : text + html.slice(at)).replace(/\s+/g, ' ');
}

/** The URL of the first image in HTML, with its entities still to be decoded. */
export function imageIn(html: string): string | undefined {
  for (let tag, at = 0; (tag = nextTag(html, at)); at = tag.end) {
    const url = tag.name === 'img' && attributeOf(html.slice(tag.start, tag.end), 'src');
    if (url) return url;
  }
}
