/**
 * This is written by hand because JSON5 and acorn refuse the raw line breaks and quotes that
 * templates leave in strings, and jsonrepair changes those values and accepts truncated files.
 */
import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { checkDepth } from '../../core/data/limits.js';
import { positionOf } from './text.js';

const SPACE = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const BARE_KEY = /[\p{L}\d_$]+/uy;
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
/** After a key, `12,50` can only be one number: what follows a comma there is another key. */
const COMMA_NUMBER = /-?\d[\d.]*(?:,\d+)+(?:\.\d+)?(?=\s*[,}])/y;
/** Minifiers write `!0` for true and `!1` for false. */
const WORD = /(?:![01]|true|false|null|none|undefined|nan|-?infinity)\b/iy;
const CALL = /(?:Object\.freeze|JSON\.parse)\(/y;
const QUOTE_OR_ESCAPE =
  /["'`]|\\(?:u[\da-fA-F]{4}|u\{(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|x[\da-fA-F]{2}|[^])/g;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '\n': '' };

/** What may follow a value in an object. A quote before anything else is part of the text. */
const AFTER_VALUE =
  /\s*(?:$|\}\s*(?:$|[,;)\]}{/])|\/[/*]|,[\s,]*(?:$|[}/]|(?:"(?:[^"\\\n]|\\.){0,999}"|'[^'\n]*'|[\p{L}\d_$]+)\s*:))/uy;
/** A quote before a colon ends a key, so a comma or quote is missing before it. */
const AFTER_KEY = /\s*:\s*["[{\dtfn-]/y;

/**
 * Reads JSON as templates and scripts write it: stray commas, comments, any quotes, bare keys,
 * and line breaks, backslashes or quotes that nobody escaped. Nothing is ever run.
 */
class LooseJson {
  #firstStrayQuote = -1;

  constructor(
    readonly text: string,
    readonly source: SourceInfo,
    private at: number,
  ) {}

  /** Whatever follows an assigned value is the rest of a script, and is left alone. */
  read(isAssigned: boolean): unknown {
    const values = [this.#value(1)];
    if (!isAssigned) {
      while (this.#skipCommas() === '{') values.push(this.#value(1));
      this.#consume(/;/y);
      if (this.#peek()) this.#fail('the end of the file');
    } else if (/[.+[]/.test(this.#peek())) {
      this.#fail('the end of the data, since scripts are never run');
    }
    if (this.#firstStrayQuote >= 0) {
      this.source.warnings.push(
        `${this.source.name} has unescaped quotes, first at ${positionOf(this.text, this.#firstStrayQuote)}. They were read as text. Write values with jsonify.`,
      );
    }
    return values.length > 1 ? values : values[0];
  }

  #fail(expected: string): never {
    const { text, at } = this;
    const problem =
      at < text.length
        ? `expected ${expected} at ${positionOf(text, at)}, but found ${JSON.stringify(text.slice(at, at + 20))}. Write values with jsonify, or correct the file there`
        : `it ends at ${positionOf(text, at)}, where ${expected} should follow. Check that it was written and sent whole`;
    throw new SitesiftError('format', `${this.source.name} is not valid JSON: ${problem}.`);
  }

  #lookAhead(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  #consume(pattern: RegExp): string | undefined {
    const found = this.#lookAhead(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  /** Skips spaces and comments, and gives the next character, or `''` at the end. */
  #peek(): string {
    while (this.#consume(SPACE));
    return this.text.charAt(this.at);
  }

  #skipCommas(): string {
    while (this.#peek() === ',') this.at++;
    return this.#peek();
  }

  #expect(character: string): void {
    if (this.#peek() !== character) this.#fail(`"${character}"`);
    this.at++;
  }

  #value(depth: number, isInObject = false): unknown {
    checkDepth(depth, this.source.name);
    const next = this.#peek();
    if (next === '[') return this.#items(']', () => this.#value(depth + 1));
    if (next === '{') return Object.fromEntries(this.#items('}', () => this.#entry(depth + 1)));
    if (/["'`]/.test(next)) return this.#string(isInObject);
    if (this.#consume(CALL)) {
      const argument = this.#value(depth + 1);
      this.#expect(')');
      return argument;
    }
    // It stays text, since only the field's other values can tell what its comma means.
    const commaNumber = isInObject && this.#consume(COMMA_NUMBER);
    if (commaNumber) return commaNumber;
    const number = this.#consume(NUMBER);
    if (number) return /^0\d/.test(number) ? number : Number(number);
    const word = this.#consume(WORD)?.toLowerCase() ?? this.#fail('a value');
    return /true|!0/.test(word) || (/false|!1/.test(word) ? false : null);
  }

  #items<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (this.at++; this.#skipCommas() !== closer;) {
      items.push(readItem());
      if (this.#peek() !== ',' && this.#peek() !== closer) this.#fail(`"," or "${closer}"`);
    }
    this.at++;
    return items;
  }

  #entry(depth: number): [string, unknown] {
    const key = /["']/.test(this.#peek())
      ? this.#string(false)
      : (this.#consume(BARE_KEY) ?? this.#fail('a key'));
    this.#expect(':');
    return [key, this.#value(depth, true)];
  }

  #string(mayHoldQuotes: boolean): string {
    const { text } = this;
    const quote = text[this.at++];
    let value = '';
    let firstQuote = -1;
    for (;;) {
      QUOTE_OR_ESCAPE.lastIndex = this.at;
      const match = QUOTE_OR_ESCAPE.exec(text);
      if (!match) {
        this.at = firstQuote < 0 ? text.length : firstQuote + 1;
        this.#fail(firstQuote < 0 ? 'a closing quote' : '"," or "}"');
      }
      const [found] = match;
      value += text.slice(this.at, match.index);
      this.at = match.index + found.length;
      if (found === quote) {
        if (!mayHoldQuotes || this.#lookAhead(AFTER_VALUE) !== undefined) return value;
        if (firstQuote < 0) firstQuote = match.index;
        if (this.#firstStrayQuote < 0) this.#firstStrayQuote = firstQuote;
        if (this.#lookAhead(AFTER_KEY)) {
          this.at = firstQuote + 1;
          this.#fail('"," or "}"');
        }
      }
      value += found.length === 1 ? found : unescape(found, quote);
    }
  }
}

/** A backslash that starts no escape, as in `C:\dir` or `\d+`, is part of the text. */
function unescape(escape: string, quote: string): string {
  if (quote === '`' && /[${]/.test(escape[1])) return escape[1];
  if (escape.length > 2) return String.fromCodePoint(parseInt(escape.replace(/^..\{?/, ''), 16));
  return ESCAPES[escape[1]] ?? (/["'`/\\]/.test(escape[1]) ? escape[1] : escape);
}

/** Parses a whole text, or the value that a script assigns at `start`. */
export function parseLooseJson(text: string, source: SourceInfo, start = 0): unknown {
  try {
    return JSON.parse(text.slice(start).trimEnd().replace(/;$/, ''));
  } catch {
    return new LooseJson(text, source, start).read(start > 0);
  }
}
