import { attributeOf, nextTag } from '../html/tags.js';
import type { Field } from './layout.js';
import { isWholeHtml } from './text.js';

/** These sit inside a word without splitting it. Every other tag is a gap. */
const INLINE =
  /^(a|abbr|b|bd[io]|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|q|ruby|s|samp|small|span|strong|su[bp]|time|tt|u|var|wbr|#note)$/;
const NOT_TEXT = /^(script|style|template|noscript|head|svg|rt|rp)$/;
/** Generators put a link sign beside each heading, and line numbers beside code. */
const DECORATION = /(^|\s)(headerlink|gutter|lnt?|linenos?)(\s|$)/;

const hasFormatting = (value: unknown): boolean =>
  typeof value === 'string' && /<\/(a|b|i|p|em|strong|code)>/.test(value);

/** What a field's values mostly are: HTML, text with `<em>` and the like, or plain text. */
type Habit = 'html' | 'formatted' | 'plain';

const habits = new WeakMap<Field, Habit>();

function habitOf(field: Field): Habit {
  const { samples, role } = field;
  if (!habits.has(field)) {
    const shareOf = (test: typeof isWholeHtml) => samples.filter(test).length / samples.length;
    // A page's text more often quotes formatting than has it.
    const isFormatted = role !== 'content' || shareOf(hasFormatting) > 1 / 2;
    habits.set(field, shareOf(isWholeHtml) > 1 / 4 ? 'html' : isFormatted ? 'formatted' : 'plain');
  }
  return habits.get(field)!;
}

/** Whether all the tags in a text are ones that format prose, rather than code that it quotes. */
function isFormatting(text: string): boolean {
  let unclosed = 0;
  for (let tag, at = 0; (tag = nextTag(text, at)); at = tag.end) {
    if (/^(br|img|wbr|#note)$/.test(tag.name)) continue;
    if (!INLINE.test(tag.name) && !/^(p|[ou]l|li)$/.test(tag.name)) return false;
    unclosed += tag.isClosing ? -1 : 1;
    if (unclosed < 0) return false;
  }
  return unclosed === 0;
}

function isHtml(value: string, field: Field): boolean {
  const { format, role } = field;
  if (format) return format === 'html';
  // A title or a tag that looks like markup is far more often about markup.
  if (role && role !== 'content' && role !== 'summary') return false;
  if (isWholeHtml(value)) return true;
  return habitOf(field) === 'html' || (habitOf(field) === 'formatted' && isFormatting(value));
}

/** The text of HTML, with its entities still to be decoded. */
function stripTags(html: string): string {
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
    text += html.slice(at, tag.start) + (INLINE.test(name) || /^r[tp]$/.test(name) ? '' : ' ');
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

/** A value that may be HTML, without its tags if it is. */
export const textOf = (value: string, field: Field): string =>
  isHtml(value, field) ? stripTags(value) : value;

/** The address of the first picture in HTML, with its entities still to be decoded. */
export function imageIn(html: string): string | undefined {
  for (let tag, at = 0; (tag = nextTag(html, at)); at = tag.end) {
    const address = tag.name === 'img' && attributeOf(html.slice(tag.start, tag.end), 'src');
    if (address) return address;
  }
}
