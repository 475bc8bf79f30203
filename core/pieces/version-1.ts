import { entryRefs, postingsOf } from '../postings/combine.js';
import type { Corpus, Term } from '../postings/types.js';
import { fold } from '../text/fold.js';
import type { Manifest } from './format.js';

/** Arabic, the scripts of India and South-East Asia, and kana. */
const REFOLDED = /[\u0600-\u0fff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff]/;

/**
 * Version 1 folded less: it kept katakana, Persian letters, the nukta and other scripts' digits.
 * A query that may have any of those is looked up through the vocabulary, folded as it is now.
 */
export function upgradeVersion1(corpus: Corpus, manifest: Manifest): Corpus {
  const mayHaveOtherDigits = manifest.terms.keys.some((key) => REFOLDED.test(key));
  const isAffected = (text: string) =>
    REFOLDED.test(text) || (mayHaveOtherDigits && /\d/.test(text));
  let byFolded: Promise<Map<string, string[]>> | undefined;
  let vocabulary: string[] | undefined;

  async function readVocabulary(): Promise<Map<string, string[]>> {
    const terms = new Map<string, string[]>();
    for (const old of await corpus.vocabulary()) {
      const text = REFOLDED.test(old) ? fold(old) : old;
      terms.set(text, [...(terms.get(text) ?? []), old]);
    }
    return terms;
  }

  function oldTerms(): Promise<Map<string, string[]>> {
    byFolded ??= readVocabulary();
    byFolded.catch(() => (byFolded = undefined));
    return byFolded;
  }

  async function refolded(texts: readonly string[]): Promise<Term[]> {
    const known = await oldTerms();
    const found = texts.map(async (text) => {
      const terms = await corpus.terms(known.get(text) ?? []);
      const [first] = terms;
      if (!first) return [];
      const postings = terms.length > 1 ? postingsOf(terms.flatMap(entryRefs)) : first;
      return {
        ...postings,
        text,
        spelling: first.spelling ?? (first.text === text ? undefined : first.text),
      };
    });
    return (await Promise.all(found)).flat();
  }

  return {
    ...corpus,
    terms: (texts) =>
      texts.some(isAffected) ? refolded([...new Set(texts)]) : corpus.terms(texts),
    async termsStartingWith(prefix) {
      if (!isAffected(prefix)) return corpus.termsStartingWith(prefix);
      return refolded([...(await oldTerms()).keys()].filter((text) => text.startsWith(prefix)));
    },
    vocabulary: async () => (vocabulary ??= [...(await oldTerms()).keys()]),
  };
}
