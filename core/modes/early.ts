import { Scheduler } from '../scheduler.js';
import { invert, type InvertedIndex } from '../postings/invert.js';
import { memoryCorpus } from '../postings/memory.js';
import { skim } from '../postings/skim.js';
import type { Slots } from '../postings/slots.js';
import type { Corpus } from '../postings/types.js';
import { wordsOf } from '../query/words.js';
import { english } from '../text/stemmers.js';
import type { Matcher } from './matcher.js';

/** A few plain words. More would have most of the text read, which the fullCorpus index does better. */
const SKIMMABLE = /^\s*([a-z\d]+(\s+|$)){0,4}$/i;

/** So few are indexed at once when a query needs them. Waiting to do it would keep them in memory. */
const SMALL_WORDS = 20_000;

const prefixesOf = (query: string) =>
  wordsOf(query).flatMap(({ text }) => [text, ...english.rootsOf(text, english.stem(text))]);

/**
 * Answers before its index is built. That goes on while the page is idle, and the first query
 * skims the text for its own words instead, with the same result. A later one finishes the index.
 */
export function earlyMatcher(
  slots: Slots,
  matcherOf: (corpus: Corpus) => Matcher,
  isEnglish: boolean,
  hasSynonyms: boolean,
): Matcher {
  let steps: Iterator<void, InvertedIndex> = invert(slots, !isEnglish);
  let corpus: Corpus | undefined;
  let match: Matcher | undefined;
  let matchAll: Matcher | undefined;
  let maySkim = isEnglish && !hasSynonyms;

  function next(): IteratorResult<void, InvertedIndex> {
    const step = steps.next();
    // A finished generator would keep all its working memory, and give its result only once.
    if (step.done) steps = { next: () => step };
    return step;
  }

  // Whoever waits takes the steps, since an edge host drops the timers of a request that has ended.
  async function build(scheduler: Scheduler): Promise<Corpus> {
    const index = await scheduler.run({ next });
    return (corpus ??= memoryCorpus(index));
  }
  const idle = new Scheduler(undefined, true);
  const isLarge = slots.size * Math.max(...slots.meanLengths) > SMALL_WORDS;
  if (isLarge) void idle.yield().then(() => build(idle));

  return async (query, scheduler) => {
    const fullCorpus = () => build(scheduler);
    const skimmed = async () =>
      matcherOf(await skim(slots, prefixesOf(query), fullCorpus, scheduler));
    // A catalogue asks this at every click, and it needs no postings.
    if (!query.trim()) return (matchAll ??= await skimmed())(query, scheduler);
    const skims = maySkim && !corpus && SKIMMABLE.test(query);
    maySkim = false;
    if (skims) return (await skimmed())(query, scheduler);
    return (match ??= matcherOf(await fullCorpus()))(query, scheduler);
  };
}
