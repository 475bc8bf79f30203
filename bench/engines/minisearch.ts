import MiniSearch from 'minisearch';
import { FIELDS, fetchDocs, type Engine } from './engine.js';

export const open: Engine = async ({ base, boostTitles }) => {
  const docs = await fetchDocs(base);
  const index = new MiniSearch({
    fields: [...FIELDS],
    searchOptions: { boost: { title: boostTitles ? 5 : 1 }, prefix: true, fuzzy: 0.2 },
  });
  index.addAll(docs);
  return (query) =>
    index
      .search(query)
      .slice(0, 10)
      .map(({ id }) => docs[id as number].url);
};
