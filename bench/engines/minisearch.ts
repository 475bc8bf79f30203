import MiniSearch from 'minisearch';
import { FIELDS, fetchDocs, type Engine } from './engine.js';

export const open: Engine = async ({ base, isLookUp }) => {
  const docs = await fetchDocs(base);
  const index = new MiniSearch({
    fields: [...FIELDS],
    searchOptions: isLookUp ? { boost: { title: 5 }, prefix: true, fuzzy: 0.2 } : {},
  });
  index.addAll(docs);
  return (query) =>
    index
      .search(query)
      .slice(0, 10)
      .map(({ id }) => docs[id as number].url);
};
