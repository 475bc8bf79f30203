import type { Range } from '../hits/parts.js';
import { scannedHit } from '../hits/scanned-hit.js';
import type { Scheduler } from '../scheduler.js';
import { BREAK, type Collection } from '../records/collection.js';
import { fold } from '../text/fold.js';
import { pagesWhere, type Matcher } from './matcher.js';

/** Composed again after folding, so that `か` is not found in `が`, nor one syllable in another. */
const searchable = (text: string) => fold(text).normalize().replace(/\s+/g, ' ');

/** A letter with whatever completes it, a run of spaces, or a run that folding leaves in place. */
const CLUSTER = /[!-~](?: ?[!-~])*(?!\p{M})|\s+|[^][\p{M}\u1160-\u11ff\uff9e\uff9f]*/gu;

/** Where `needle` is in the original text, whose length folding may have changed. */
function marksOf(text: string, needle: string): Range[] {
  if (!searchable(text).includes(needle)) return [];
  let folded = '';
  const starts: number[] = [];
  const ends: number[] = [];
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    const piece = searchable(cluster);
    const isInPlace = piece.length === cluster.length;
    folded += piece;
    for (let i = 0; i < piece.length; i++) {
      starts.push(isInPlace ? index + i : index);
      ends.push(index + (isInPlace ? i + 1 : cluster.length));
    }
  }

  const marks: Range[] = [];
  for (let at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + needle.length)) {
    marks.push([starts[at], ends[at + needle.length - 1]]);
  }
  return marks;
}

/** The `substring` mode: the whole query, anywhere in one field, in file order. */
export async function substringMatcher(
  { pages, fields }: Collection,
  scheduler: Scheduler,
): Promise<Matcher> {
  const haystacks: string[] = [];
  for (const { texts } of pages) {
    haystacks.push(searchable(texts.filter((_, field) => fields[field].search).join(BREAK)));
    if (scheduler.shouldYield()) await scheduler.yield();
  }

  return (query) => {
    const needle = searchable(query.replaceAll(BREAK, ' ')).trim();
    const highlight = needle ? (text: string) => marksOf(text, needle) : undefined;
    return Promise.resolve({
      pages: pagesWhere(pages.length, (page) => haystacks[page].includes(needle)),
      hitsOf: (ids) => Promise.resolve(ids.map((id) => scannedHit(pages[id], fields, highlight))),
    });
  };
}
