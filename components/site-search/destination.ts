import type { Hit, TextPart } from '../../core/types.js';

const textOf = (parts: TextPart[]): string => parts.map(({ text }) => text).join('');

const countWords = (text: string): number => text.match(/[\p{L}\p{N}]+/gu)?.length ?? 0;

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
 * Where a chosen hit opens: at the top if its title is the match, else at its best heading, else
 * at the words. A heading gets no text fragment, which routers would take for part of its id.
 */
export function destination({ url, titleParts, sections, snippet }: Hit, query: string): string {
  const titleMatches = titleParts.map(({ text, match }) => (match ? text : '')).join(' ');
  if (countWords(titleMatches) >= countWords(query)) return url;
  const best = sections[0]?.url || url;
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
