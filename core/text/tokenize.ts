/**
 * The one tokenizer, for records, queries and marks. It makes no string per token.
 *
 * Each word takes one position. An identifier adds terms that end in a marker, so that they sort
 * beside the plain word and one prefix look-up finds them all:
 *
 *     text       .NET        e-mail         getElement
 *     position   0           1       2      3
 *     words      net         e       mail   getelement
 *     also       net.        email=         get~ element~
 */
import {
  ATTACHED,
  DIGIT,
  IGNORED,
  KIND_BITS,
  KIND_MASK,
  LOWER,
  SEPARATOR,
  SOLO,
  UPPER,
  longFoldOf,
  traitsOf,
} from './characters.js';

/** Ends a camel-case part of a word. */
export const PART = '~';
/** Ends words that were joined by punctuation, unless a sigil came before them and ends them. */
export const JOINED = '=';
const SIGILS = '.-_@$';
const CONNECTORS = ".-_'&:";
export const MARKERS = PART + JOINED + SIGILS;

/** A break moves on to the next multiple of this, and a layout has a checkpoint at each one. */
export const STRIDE = 32;

const BREAK_CODE = 0x1f;
const [PLUS, HASH, COLON] = [0x2b, 0x23, 0x3a];
/** Longer words are cut, and longer identifiers are found by their words alone. */
const MAX_TERM = 64;

/** Gets a term as `termChars[start..end]`, and its place in the text as `from..to`. */
export type TokenSink = (
  start: number,
  end: number,
  position: number,
  from: number,
  to: number,
) => void;

/** Lets a reader start in the middle of a long text. */
export interface Layout {
  /** Tokenizing from `checkpoints[n]` starts at position `n * STRIDE`. */
  checkpoints: number[];
  /** The position that follows each break. */
  breaks: number[];
}

export const termChars = new Uint16Array(4 * MAX_TERM);

export function termAt(start: number, end: number): string {
  return String.fromCharCode.apply(null, termChars.subarray(start, end) as unknown as number[]);
}

const asciiSet = (chars: string) =>
  Uint8Array.from({ length: 128 }, (_, code) => +chars.includes(String.fromCharCode(code)));
const isSigil = asciiSet(SIGILS);
const isConnector = asciiSet(CONNECTORS);

const traitsAt = (text: string, at: number) =>
  at < text.length ? traitsOf(text.codePointAt(at)!) : SEPARATOR;
const foldedAt = (text: string, at: number) => traitsAt(text, at) >> KIND_BITS;
const kindAt = (text: string, at: number) => traitsAt(text, at) & KIND_MASK;

/** Where each camel-case part after the first starts: in `termChars`, then in the text. */
const humps = new Int32Array(2 * MAX_TERM);
// What the last call of `readWord` or `readSolo` left: they run too often to return an object.
let filled = 0;
let humpCount = 0;

function appendLongFold(codePoint: number): void {
  const folded = longFoldOf(codePoint);
  for (let i = 0; i < folded.length; i++) termChars[filled++] = folded.charCodeAt(i);
}

/** Appends the word at `at` to `termChars`, and returns where it ends. */
function readWord(text: string, at: number): number {
  const limit = filled + MAX_TERM;
  let previous = 0;
  humpCount = 0;
  while (at < text.length) {
    const codePoint = text.codePointAt(at)!;
    const traits = traitsOf(codePoint);
    const kind = traits & KIND_MASK;
    if (kind > IGNORED) break;
    if (kind !== IGNORED && filled < limit) {
      if (kind === UPPER && previous && (previous !== UPPER || startsCapitalized(text, at))) {
        humps[humpCount++] = filled;
        humps[humpCount++] = at;
      }
      if (traits > KIND_MASK) termChars[filled++] = traits >> KIND_BITS;
      else appendLongFold(codePoint);
      previous = kind;
    }
    at += codePoint > 0xffff ? 2 : 1;
  }
  return previous === DIGIT ? at : readLanguageSuffix(text, at);
}

/** `HTTPServer` splits before `Se`, but `URLs` has only a plural `s`. */
function startsCapitalized(text: string, at: number): boolean {
  return kindAt(text, at + 1) === LOWER && (text[at + 1] !== 's' || kindAt(text, at + 2) === LOWER);
}

/** Keeps the end of `C++` and `C#`, but not the middle of `page#anchor`. */
function readLanguageSuffix(text: string, at: number): number {
  const code = foldedAt(text, at);
  const length = code === HASH ? 1 : code === PLUS && foldedAt(text, at + 1) === PLUS ? 2 : 0;
  if (length === 0 || kindAt(text, at + length) <= (code === HASH ? DIGIT : UPPER)) return at;
  termChars.fill(code, filled, (filled += length));
  return at + length;
}

function readSolo(text: string, at: number): number {
  do {
    const codePoint = text.codePointAt(at)!;
    const traits = traitsOf(codePoint);
    if (traits > KIND_MASK) termChars[filled++] = traits >> KIND_BITS;
    else appendLongFold(codePoint);
    at += codePoint > 0xffff ? 2 : 1;
  } while (kindAt(text, at) === ATTACHED && filled < MAX_TERM);
  return at;
}

/** How many characters at `at` join the word before them to another; 0 if none do. */
function connectorLength(text: string, at: number): number {
  const code = foldedAt(text, at);
  if (code > 127 || !isConnector[code]) return 0;
  const length = code === COLON ? 2 : 1;
  if (code === COLON && foldedAt(text, at + 1) !== COLON) return 0;
  return kindAt(text, at + length) <= DIGIT ? length : 0;
}

function emitParts(sink: TokenSink, start: number, position: number, from: number, to: number) {
  for (let hump = 0; hump <= humpCount; hump += 2) {
    const end = hump < humpCount ? humps[hump] : filled;
    const until = hump < humpCount ? humps[hump + 1] : to;
    const next = termChars[end];
    termChars[end] = PART.charCodeAt(0);
    sink(start, end + 1, position, from, until);
    termChars[end] = next;
    start = end;
    from = until;
  }
}

/** Calls `sink` for each term, fills `layout` if one is given, and returns the number of words. */
export function tokenize(text: string, sink: TokenSink, layout?: Layout): number {
  let words = 0;
  let position = 0;
  let previousEnd = 0;
  let sigil = 0;

  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    const traits = traitsOf(codePoint);
    const kind = traits & KIND_MASK;

    if (kind > DIGIT && kind !== SOLO) {
      at += codePoint > 0xffff ? 2 : 1;
      sigil = traits >> KIND_BITS;
      if (codePoint !== BREAK_CODE) continue;
      if (position % STRIDE === 0) layout?.checkpoints.push(previousEnd);
      position += STRIDE - (position % STRIDE);
      layout?.breaks.push(position);
      previousEnd = at;
      continue;
    }

    const firstPosition = position;
    const firstFrom = at;
    let isTooLong = false;
    filled = humpCount = 0;
    for (;;) {
      const start = filled;
      const from = at;
      at = kind === SOLO ? readSolo(text, at) : readWord(text, at);
      if (position % STRIDE === 0) layout?.checkpoints.push(previousEnd);
      sink(start, filled, position, from, at);
      if (humpCount > 0) emitParts(sink, start, position, from, at);
      previousEnd = at;
      position++;
      words++;

      isTooLong ||= filled > MAX_TERM;
      const connector = kind === SOLO ? 0 : connectorLength(text, at);
      if (connector === 0) break;
      if (isTooLong) filled = 0;
      // `2.4.1` is not `241`.
      if (kindAt(text, at - 1) === DIGIT && kindAt(text, at + connector) === DIGIT) {
        termChars[filled++] = foldedAt(text, at);
      }
      at += connector;
    }

    const hasSigil = sigil < 128 && isSigil[sigil] && kind <= UPPER;
    if (!isTooLong && (hasSigil || position > firstPosition + 1)) {
      termChars[filled++] = hasSigil ? sigil : JOINED.charCodeAt(0);
      sink(0, filled, firstPosition, firstFrom, at);
    }
    sigil = 0;
  }
  return words;
}

export function layoutOf(text: string): Layout {
  const layout = { checkpoints: [], breaks: [] };
  tokenize(text, () => {}, layout);
  return layout;
}

/** The marker that ends a term, or `''` for a plain word. */
export function markerOf(term: string): string {
  const last = term[term.length - 1];
  return MARKERS.includes(last) ? last : '';
}

export function withoutMarker(term: string): string {
  return markerOf(term) ? term.slice(0, -1) : term;
}
