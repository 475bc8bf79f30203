import Fuse from 'fuse.js/basic';
import type { Range } from '../hits/parts.js';
import { scannedHit } from '../hits/scanned-hit.js';
import type { Scheduler } from '../scheduler.js';
import { weightOf } from '../ranking/tuning.js';
import type { Collection, Page } from '../records/collection.js';
import { pagesWhere, type Matcher } from './matcher.js';

/** Fuse cannot be interrupted, so it gets this many characters at a time. */
const BATCH_LENGTH = 40_000;
const MAX_WORDS = 12;

/** A third of a word may be wrong, which allows a swap in six letters. A short word must be right. */
const optionsFor = (word: string) => ({
  threshold: word.length < 4 ? 0 : 0.34,
  ignoreLocation: true,
  ignoreDiacritics: true,
  includeScore: true,
  shouldSort: false,
});

/** Fuse's own ranges cover stray letters, so the words of the text that it matches are marked. */
function marksOf(text: string, words: string[]): Range[] {
  const found = [...text.matchAll(/[\p{L}\p{M}\p{N}]{1,32}/gu)];
  const distinct = [...new Set(found.map(([candidate]) => candidate))];
  const matching = new Set(
    words.flatMap((word) =>
      new Fuse(distinct, optionsFor(word)).search(word).map(({ item }) => item),
    ),
  );
  return found
    .filter(([candidate]) => matching.has(candidate))
    .map(({ 0: candidate, index }) => [index, index + candidate.length]);
}

/** The `fuzzy` mode: Fuse must find every word of the query somewhere in the page. */
export async function fuzzyMatcher(
  { pages, fields }: Collection,
  scheduler: Scheduler,
): Promise<Matcher> {
  const keys = fields
    .map((field, at) => ({
      name: String(at),
      // Fuse refuses a weight of 0.
      weight: weightOf(field) || Number.EPSILON,
      getFn: (page: Page) => page.texts[at],
    }))
    .filter((_, at) => fields[at].search);

  const batches: { first: number; members: Page[]; index: ReturnType<typeof indexOf> }[] = [];
  const indexOf = (members: Page[]) => Fuse.createIndex(keys, members);
  for (let first = 0, end = 0; first < pages.length; first = end) {
    for (let length = 0; end < pages.length && length < BATCH_LENGTH; end++) {
      for (const text of pages[end].texts) length += text.length;
    }
    const members = pages.slice(first, end);
    batches.push({ first, members, index: indexOf(members) });
    if (scheduler.shouldYield()) await scheduler.yield();
  }

  return async (query, searchScheduler) => {
    const all = query.split(/\s+/).filter(Boolean);
    const words = all.slice(0, MAX_WORDS).map((word) => word.slice(0, 64));
    const scores = new Float64Array(pages.length);
    const counts = new Uint8Array(pages.length);

    for (const { first, members, index } of batches) {
      for (const word of words) {
        if (searchScheduler.shouldYield()) await searchScheduler.yield();
        const results = new Fuse(members, { keys, ...optionsFor(word) }, index).search(word);
        if (results.length === 0) break;
        for (const { refIndex, score = 1 } of results) {
          // Fuse scores from 0, the best, to 1.
          scores[first + refIndex] -= Math.log(Math.max(score, Number.MIN_VALUE));
          counts[first + refIndex]++;
        }
      }
    }

    const highlight = words.length > 0 ? (text: string) => marksOf(text, words) : undefined;
    return {
      pages: pagesWhere(pages.length, (page) => counts[page] === words.length),
      scores,
      warning: all.length > MAX_WORDS ? `Only the first ${MAX_WORDS} words were searched for.` : '',
      hitsOf: (ids) => Promise.resolve(ids.map((id) => scannedHit(pages[id], fields, highlight))),
    };
  };
}
