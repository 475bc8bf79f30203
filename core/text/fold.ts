/** Accents, optional vowel points, the nukta and invisible formatting. Indic vowel signs are letters. */
const IGNORED_MARKS =
  // eslint-disable-next-line no-misleading-character-class -- each mark is meant on its own
  /[\u00ad\u0300-\u036f\u0591-\u05bd\u05bf-\u05c2\u0640\u064b-\u065f\u0670\u093c\u09bc\u0a3c\u200c-\u200f\u2060\ufe00-\ufe0f]/g;

/** What Unicode does not decompose, but people type as another letter. */
const EQUIVALENTS = new Map(
  Object.entries({
    ...{ ß: 'ss', æ: 'ae', œ: 'oe', ı: 'i', ø: 'o', đ: 'd', ł: 'l', ς: 'σ' },
    ...{ '’': "'", ʼ: "'", '‐': '-' },
    // Persian and Urdu keyboards have their own yeh, kaf and heh.
    ...{ ی: 'ي', ى: 'ي', ک: 'ك', ة: 'ه', ە: 'ه', ہ: 'ه', ٱ: 'ا' },
    // Hindi's chandrabindu is often written as an anusvara.
    '\u0901': '\u0902',
  }),
);
const KATAKANA_OFFSET = 0x60;
const REPLACED = new RegExp(
  `${[...EQUIVALENTS.keys()].join('|')}|[ァ-ヶヽヾ]|(?!\\d)\\p{Nd}`,
  'gu',
);

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

function equivalentOf(char: string): string {
  const code = char.codePointAt(0)!;
  if (!isDigit(code)) return EQUIVALENTS.get(char) ?? String.fromCharCode(code - KATAKANA_OFFSET);
  // Unicode lists each script's digits together, from 0 to 9.
  let value = 0;
  while (isDigit(code - value - 1)) value++;
  return String(value % 10);
}

/**
 * Removes case, accents, width and composition, and writes katakana as hiragana and all digits as
 * 0 to 9. Folding the pieces of a text folds the whole.
 */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(IGNORED_MARKS, '')
    .toLowerCase()
    .replace(REPLACED, equivalentOf);
}

/** A word with its accents, but without case, width or invisible formatting. */
export const spellingOf = (word: string): string =>
  word
    .replace(/\p{Cf}/gu, '')
    .normalize('NFKC')
    .toLowerCase();

export const isLetters = (text: string): boolean => /^[\p{L}\p{M}]+$/u.test(text);
