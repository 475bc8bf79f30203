/**
 * Highlights words without changing the DOM, and scrolls one into view. Escape clears them. This is
 * injected into the tab, so it cannot use anything outside itself.
 *
 * @returns Whether any word was found.
 */
export function highlightInPage(name: string, origin: string, words: string[]): boolean {
  if (location.origin !== origin) return false;
  const MAX_RANGES = 1000;
  // Only these scripts get a word boundary, since others may be written without spaces.
  const LETTER = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u;
  const patternOf = (word: string): string =>
    (LETTER.test(word[0]) ? `(?<!${LETTER.source})` : '') + escape(word);
  const escape = (word: string): string =>
    word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
  const longestFirst = [...words].sort((a, b) => b.length - a.length);

  function find(pattern: RegExp): Range[] {
    const ranges: Range[] = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; ranges.length < MAX_RANGES && (node = walker.nextNode());) {
      for (const { 0: text, index } of node.nodeValue!.matchAll(pattern)) {
        if (!node.parentElement!.checkVisibility()) break;
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + text.length);
        ranges.push(range);
      }
    }
    return ranges;
  }
  let ranges = find(new RegExp(longestFirst.map(patternOf).join('|'), 'giu'));
  // The match may be the inside of a word, such as `Element` in `getElementById`.
  if (ranges.length === 0) ranges = find(new RegExp(longestFirst.map(escape).join('|'), 'giu'));

  const highlight = new Highlight(...ranges);
  CSS.highlights.set(name, highlight);
  addEventListener('keydown', ({ key }) => key === 'Escape' && highlight.clear());

  const start =
    document.querySelector(':target') ?? document.querySelector('main, article') ?? document.body;
  const ahead = ranges.filter(
    ({ startContainer }) =>
      start.compareDocumentPosition(startContainer) & Node.DOCUMENT_POSITION_FOLLOWING &&
      !startContainer.parentElement!.closest('nav, aside'),
  );
  const isInView = (range: Range): boolean => {
    const { top, bottom } = range.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  };
  if (ahead.length > 0 && !ahead.some(isInView)) {
    ahead[0].startContainer.parentElement!.scrollIntoView({ block: 'center', behavior: 'instant' });
    // A long paragraph can be in view while its word is not.
    if (!isInView(ahead[0])) scrollBy(0, ahead[0].getBoundingClientRect().top - innerHeight / 2);
  }
  return ranges.length > 0;
}
