import { Document } from 'flexsearch';
import { FIELDS, fetchDocs, type Engine, type FlatDoc } from './engine.js';

/** Results come field by field, titles first. */
export const open: Engine = async ({ base }) => {
  const docs = await fetchDocs(base);
  const index = new Document<FlatDoc>({
    tokenize: 'forward',
    document: { id: 'id', index: [...FIELDS] },
  });
  for (const doc of docs) index.add(doc);
  const find = (query: string, suggest: boolean) =>
    index.search(query, { limit: 10, suggest }).flatMap(({ result }) => result);
  return (query) => {
    const strict = find(query, false);
    const ids = new Set(strict.length < 10 ? [...strict, ...find(query, true)] : strict);
    return [...ids].slice(0, 10).map((id) => docs[Number(id)].url);
  };
};
