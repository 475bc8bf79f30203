import lunr from 'lunr';
import { FIELDS, fetchDocs, type Engine } from './engine.js';

/** Each word is tried as it is, then as a prefix, then with one slip. */
export const open: Engine = async ({ base, isLookUp }) => {
  const docs = await fetchDocs(base);
  const index = lunr((builder) => {
    for (const field of FIELDS)
      builder.field(field, { boost: field === 'title' && isLookUp ? 10 : 1 });
    for (const doc of docs) builder.add(doc);
  });
  const search = (text: string) => {
    const results = index.query((query) => {
      for (const token of lunr.tokenizer(text).map(lunr.trimmer).map(String).filter(Boolean)) {
        query.term(token, { boost: 100 });
        if (!isLookUp) continue;
        query.term(token, {
          boost: 10,
          usePipeline: false,
          wildcard: lunr.Query.wildcard.TRAILING,
        });
        query.term(token, { boost: 1, usePipeline: false, editDistance: 1 });
      }
    });
    return results.slice(0, 10).map(({ ref }) => docs[Number(ref)].url);
  };
  return (text) => {
    try {
      return search(text);
    } catch {
      // Lunr throws on some wildcards, which counts as finding nothing.
      return [];
    }
  };
};
