import { fold } from './fold.js';

// The kinds of character. Those up to DIGIT make up words.
export const LOWER = 1;
export const UPPER = 2;
export const DIGIT = 3;
/** Folds to nothing, as an accent does. */
export const IGNORED = 4;
/** A word by itself: an emoji, or a character of a script that does not put spaces between words. */
export const SOLO = 5;
/** Completes the SOLO before it: a kana's voicing mark, or the rest of a Hangul syllable. */
export const ATTACHED = 6;
export const SEPARATOR = 7;

export const KIND_MASK = 7;

// Flags, above the kind.
/** Folding changes more than its case. */
export const ACCENTED = 8;
/** A separator that can be searched for: an operator's character or bracket, a pictograph or a currency sign. */
export const SYMBOL = 16;

/** The folded code is above the flags. */
export const CODE_SHIFT = 5;

/** The traits of the second half of a surrogate pair. */
export const TRAILING = IGNORED | (1 << 24);

const SYMBOLS = /[!#%&*\-./:?@[\\\]^{}\p{Sm}\p{Sc}\p{ExtPict}]/u;
const UNSPACED =
  /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;

function kindOf(char: string, folded: string): number {
  if (/\p{EPres}/u.test(char)) return SOLO;
  if (!/[\p{L}\p{N}\p{M}]/u.test(char) || folded === "'") return SEPARATOR;
  if (/^([\u1160-\u11ff]|\u3099|\u309a)/.test(folded)) return ATTACHED;
  if (UNSPACED.test(/\p{Nd}/u.test(char) ? char : folded)) return SOLO;
  return /\p{N}/u.test(char) ? DIGIT : /\p{Lu}/u.test(char) ? UPPER : LOWER;
}

// Characters are learnt as they are met, so no Unicode table is shipped.
const basicPlane = new Int32Array(0x10000);
const otherPlanes = new Map<number, number>();
const longFolds = new Map<number, string>();

function learn(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  let folded = fold(char);
  let traits = kindOf(char, folded);
  // `⒈` folds to `1.`, which would pass for a term with a marker.
  if (traits !== SEPARATOR) folded = folded.replace(/[ -/]/g, '');
  if (!folded) traits = IGNORED;
  if (traits === SEPARATOR) traits |= SYMBOLS.test(char) ? SYMBOL : 0;
  else if (folded !== char.toLowerCase()) traits |= ACCENTED;
  if (folded.length === 1) traits |= folded.charCodeAt(0) << CODE_SHIFT;
  else longFolds.set(codePoint, folded);

  if (codePoint > 0xffff) otherPlanes.set(codePoint, traits);
  // Half of a pair must not be remembered as a character.
  else if (codePoint < 0xd800 || codePoint > 0xdfff) basicPlane[codePoint] = traits;
  return traits;
}

/** A character's kind and flags in the low bits. Above them is its folded code, or 0: see `longFoldOf`. */
export function traitsOf(codePoint: number): number {
  const known = codePoint > 0xffff ? otherPlanes.get(codePoint) : basicPlane[codePoint];
  return known || learn(codePoint);
}

/** The folded form of a character whose traits hold none, such as `ß`. */
export function longFoldOf(codePoint: number): string {
  return longFolds.get(codePoint) ?? '';
}

/** How far past its end a text may be looked at. */
const PADDING = 4;
const scratch = new Int32Array(1 << 16);

/**
 * The traits of each code unit, valid until the next call. JavaScript engines have many kinds
 * of string, and reading them is fast only in a small function, so this one reads for the tokenizer.
 */
export function traitsOfText(text: string): Int32Array {
  const { length } = text;
  const traits = length + PADDING > scratch.length ? new Int32Array(length + PADDING) : scratch;
  for (let i = 0; i < length; i++) {
    const known = basicPlane[text.charCodeAt(i)];
    traits[i] = known;
    if (known !== 0) continue;
    const codePoint = text.codePointAt(i)!;
    traits[i] = traitsOf(codePoint);
    if (codePoint > 0xffff) traits[++i] = TRAILING;
  }
  for (let i = length; i < length + PADDING; i++) traits[i] = SEPARATOR;
  return traits;
}
