import type { Hit, TextPart } from '../../core/types.js';

const STEM_LENGTH = 4;

const textOf = (parts: TextPart[]): string => parts.map(({ text }) => text).join('');

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

const markedWords = (parts: TextPart[]): string[] =>
  parts.flatMap(({ text, match }) => (match ? wordsOf(text) : []));

/** Whether two words may be forms of one, as `studies` and `study` are. */
const areAlike = (a: string, b: string): boolean =>
  a.startsWith(b.slice(0, STEM_LENGTH)) || b.startsWith(a.slice(0, STEM_LENGTH));

/** A text fragment for the first match, with a word on each side to tell it from later ones. */
export function textFragment(snippet: TextPart[]): string {
  const first = snippet.findIndex(({ match }) => match);
  if (first < 0) return '';
  const [, prefix, start] = /(?:([^\s…]+)\s+)?([^\s…]*)$/.exec(textOf(snippet.slice(0, first)))!;
  const [, end, suffix] = /([^\s…]*)(?:\s+([^\s…]+))?/.exec(textOf(snippet.slice(first)))!;
  // Unlike encodeURIComponent, this does not throw on half of a surrogate pair.
  const encode = (word: string): string =>
    String(new URLSearchParams({ '': word }))
      .slice(1)
      .replaceAll('-', '%2D');
  return `#:~:text=${prefix ? `${encode(prefix)}-,` : ''}${encode(start + end)}${suffix ? `,-${encode(suffix)}` : ''}`;
}

/**
 * Whether the title has all that the page matches. A question's grammar is never marked, and only
 * the engine knows it, so it is enough that the best passage and heading mark no further word.
 */
function isTitleTheMatch({ titleParts, snippet, sections }: Hit, query: string): boolean {
  const inTitle = markedWords(titleParts);
  if (inTitle.length >= wordsOf(query).length) return true;
  const below = markedWords([...snippet, ...(sections[0]?.titleParts ?? [])]);
  return inTitle.length > 0 && below.every((word) => inTitle.some((it) => areAlike(it, word)));
}

/**
 * Where a chosen hit opens: at the top if its title is the match, else at its best heading, else
 * at the words. A heading gets no text fragment, which routers would take for part of its id.
 */
export function destination(hit: Hit, query: string): string {
  const { url, matchUrl, snippet } = hit;
  if (isTitleTheMatch(hit, query)) return url;
  const best = matchUrl || url;
  return best.includes('#') || !('fragmentDirective' in document)
    ? best
    : best + textFragment(snippet);
}

/** Sends the current click to another URL. The link then gets its own back, for copying. */
export function redirectClick(link: HTMLAnchorElement, url: string): void {
  const own = link.getAttribute('href')!;
  link.href = url;
  setTimeout(() => link.getAttribute('href') === url && (link.href = own));
}
