/** Accents, optional vowel points and invisible formatting. Indic vowel signs are letters, and stay. */
const IGNORED_MARKS =
  // eslint-disable-next-line no-misleading-character-class -- each mark is meant on its own
  /[\u00ad\u0300-\u036f\u0591-\u05bd\u05bf-\u05c2\u0640\u064b-\u065f\u0670\u200c-\u200f\u2060\ufe00-\ufe0f]/g;

/** What Unicode does not decompose, but people type as the plain letter. */
const PLAIN: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', ı: 'i', ø: 'o', đ: 'd', ł: 'l', ς: 'σ' },
  ...{ '’': "'", ʼ: "'", '‐': '-' },
};

/** Removes case, accents, width and composition. Folding the pieces of a text folds the whole. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(IGNORED_MARKS, '')
    .toLowerCase()
    .replace(/[ßæœıøđłς’ʼ‐]/g, (char) => PLAIN[char]);
}
