import { decodeEntities } from '../html/entities.js';
import { isFormatting, stripTags } from '../html/to-text.js';
import type { Value } from '../types.js';
import { BREAK } from './collection.js';
import type { EntityDecoder } from './dataset.js';
import type { Field } from './schema.js';
import { flatten } from './values.js';

/** Text that only mentions tags seldom both begins and ends with one. */
const isWholeHtml = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^\s*<(?!script)[a-z!]/i.test(value) &&
  (/^\s*<p>\S|>\s*<(p|br)\b/i.test(value) ||
    (value.includes('</') && value.trimEnd().endsWith('>')));

const hasFormatting = (value: unknown): boolean =>
  typeof value === 'string' && /<\/(a|b|i|p|em|strong|code)>/.test(value);

/** What a field's values mostly are: HTML, text with `<em>` and the like, or plain text. */
type Markup = 'html' | 'formatted' | 'plain';

const markups = new WeakMap<Field, Markup>();

function markupOf(field: Field): Markup {
  const { samples, role } = field;
  if (!markups.has(field)) {
    const shareOf = (test: typeof isWholeHtml) => samples.filter(test).length / samples.length;
    // A page's text more often quotes formatting than has it.
    const isFormatted = role !== 'content' || shareOf(hasFormatting) > 1 / 2;
    markups.set(field, shareOf(isWholeHtml) > 1 / 4 ? 'html' : isFormatted ? 'formatted' : 'plain');
  }
  return markups.get(field)!;
}

function isHtml(value: string, field: Field): boolean {
  const { format, role } = field;
  if (format) return format === 'html';
  // A title or a tag that looks like markup is far more often about markup.
  if (role && role !== 'content' && role !== 'summary') return false;
  if (isWholeHtml(value)) return true;
  // A lone start tag, as in `List<T>`, is no evidence of HTML.
  if (markupOf(field) === 'plain' || !/<\/|<br\b|^<img\s/i.test(value)) return false;
  return markupOf(field) === 'html' || isFormatting(value);
}

/** Makes the values of one dataset plain text. */
export class Cleaner {
  constructor(private readonly decodeRare?: EntityDecoder) {}

  text(value: string, field: Field): string {
    if (field.format !== 'text') {
      if (value.includes('<')) {
        // Hugo's `<nil>` and `<no value>` are missing values.
        if (!flatten(value).length) return '';
        if (isHtml(value, field)) value = stripTags(value);
      }
      value = this.decode(value);
    }
    return (value.includes(BREAK) ? value.replaceAll(BREAK, ' ') : value).trim();
  }

  decode(text: string): string {
    return decodeEntities(text, this.decodeRare);
  }

  /** A field's values in a record: lists flattened, tags split at commas, text made plain. */
  values(raw: unknown, field: Field): Value[] {
    // A fast path: most values are a few ordinary words, and a facet reads one for every page.
    if (typeof raw === 'string' && /^[a-z][\w .'-]*$/i.test(raw)) return [raw.trimEnd()];
    if (typeof raw === 'string' && field.isCommaJoined) raw = raw.split(/[,，]/);
    return flatten(raw)
      .map((value) => (typeof value === 'string' ? this.text(value, field) : value))
      .filter((value) => value !== '' && !(field.role && value === false));
  }
}
