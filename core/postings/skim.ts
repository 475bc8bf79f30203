import type { Scheduler, Steps } from '../scheduler.js';
import { invert } from './invert.js';
import { memoryCorpus } from './memory.js';
import type { Slots } from './slots.js';
import type { Corpus } from './types.js';

const SPACE = 32;

/** What may fold to an ASCII letter or digit: not dashes, arrows, Greek, Cyrillic or CJK. */
export const MAY_FOLD =
  '[^\\0-\\xa7\\u0386-\\u052f\\u2012-\\u2018\\u201a-\\u2023\\u2190-\\u21ff\\u3001-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7ff]';

/** A term starts a word or a hump, and may run over the punctuation of an identifier. */
const patternOf = (prefix: string) =>
  [...prefix]
    .map((char, i) => `[${char}${char.toUpperCase()}]${i ? '' : `(?<![a-zA-Z]${char})`}`)
    .join("[-._'&:]*");

/** The runs between spaces that match, which give the same terms alone as they do in their text. */
function runsIn(text: string, pattern: RegExp): string {
  let runs = '';
  for (pattern.lastIndex = 0; pattern.test(text);) {
    let from = pattern.lastIndex - 1;
    let to = from;
    while (text.charCodeAt(from - 1) > SPACE) from--;
    while (text.charCodeAt(to) > SPACE) to++;
    runs += `${text.slice(from, to)} `;
    pattern.lastIndex = to;
  }
  return runs;
}

function* invertRuns(slots: Slots, prefixes: string[]): Steps<Corpus> {
  const pattern = new RegExp([...prefixes.map(patternOf), MAY_FOLD].join('|'), 'g');
  const texts = prefixes.length ? [...slots.texts] : [];
  for (let slot = 0; slot < texts.length; slot++) {
    if (texts[slot]) yield void (texts[slot] = runsIn(texts[slot], pattern));
  }
  const index = yield* invert({ ...slots, texts, offsetsBySlot: new Map() });
  return memoryCorpus({ ...index, offsetsBySlot: slots.offsetsBySlot });
}

/**
 * A corpus that is right about the terms with some ASCII prefixes, and knows no phrases. A regular
 * expression finds them many times faster than all the text can be tokenized.
 *
 * @param fullCorpus Waits for the complete corpus, which a guess at a misspelt word needs.
 */
export async function skim(
  slots: Slots,
  prefixes: string[],
  fullCorpus: () => Promise<Corpus>,
  scheduler: Scheduler,
): Promise<Corpus> {
  const skimmed = await scheduler.run(invertRuns(slots, prefixes));
  const isSkimmed = (text: string) => prefixes.some((prefix) => text.startsWith(prefix));
  const knowing = (texts: readonly string[]) => (texts.every(isSkimmed) ? skimmed : fullCorpus());
  return {
    ...skimmed,
    terms: async (texts) => (await knowing(texts)).terms(texts),
    termsStartingWith: async (text) => (await knowing([text])).termsStartingWith(text),
    vocabulary: async () => (await fullCorpus()).vocabulary(),
    async withPositions(pages, terms) {
      const wanted = new Set(pages);
      const texts = slots.texts.map((text, slot) =>
        wanted.has(slot >> slots.fieldBits) ? text : '',
      );
      const initials = terms.map((term) => term.charCodeAt(0));
      const index = await scheduler.run(invert({ ...slots, texts }, false, [...new Set(initials)]));
      return memoryCorpus(index).terms(terms);
    },
  };
}
