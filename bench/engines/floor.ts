import { fetchDocs, type Engine } from './engine.js';

/** The least that any search does: fetch, parse, and one pass over the lower-cased text. */
export const open: Engine = async ({ base }) => {
  const docs = await fetchDocs(base);
  const texts = docs.map((doc) => `${doc.title} ${doc.summary} ${doc.content}`.toLowerCase());
  return (query) =>
    docs
      .filter(({ id }) => texts[id].includes(query))
      .slice(0, 10)
      .map(({ url }) => url);
};
