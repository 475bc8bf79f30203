import { escapeRegExp } from '../../core/text/escape.js';

/** A letter of a script that puts spaces between its words. */
const LETTER = String.raw`(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{N}\p{M}]`;
const HEAD = new RegExp(`^(?:${LETTER})+`, 'u');
const TAIL = new RegExp(`(?:${LETTER})+$`, 'u');
const LONGEST_WORD = 100;

/** What a server put between these tags. A mark on part of a word is widened to the whole word. */
export function markedWords(highlighted: string, open: string, close: string): string[] {
  const pieces = highlighted.split(open).map((piece) => piece.split(close));
  return pieces.slice(1).flatMap(([marked, after = ''], at) => {
    const before = pieces[at].at(-1)!.slice(-LONGEST_WORD);
    const start = (HEAD.test(marked) && TAIL.exec(before)?.[0]) || '';
    const end = (TAIL.test(marked.slice(-2)) && HEAD.exec(after)?.[0]) || '';
    // Some servers escape their text and some do not, so entities and tags are only gaps.
    return (start + marked + end).split(/\s+|&#?\w+;|<[^<>]*>/).filter(Boolean);
  });
}

/** Gives a function that finds these words in any text, or undefined if there are none. */
export function highlighterOf(words: string[]): ((text: string) => [number, number][]) | undefined {
  const patterns = [...new Set(words)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp);
  if (patterns.length === 0) return undefined;
  const edge = `(?!(?<=${LETTER})${LETTER})`;
  const pattern = new RegExp(`${edge}(?:${patterns.join('|')})${edge}`, 'giu');
  return (text) =>
    [...text.matchAll(pattern)].map(({ 0: word, index }) => [index, index + word.length]);
}
