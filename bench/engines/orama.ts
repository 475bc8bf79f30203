import { create, insertMultiple, search } from '@orama/orama';
import { fetchDocs, type Engine } from './engine.js';

export const open: Engine = async ({ base, isLookUp }) => {
  const docs = await fetchDocs(base);
  const schema = { title: 'string', summary: 'string', tags: 'string', content: 'string' } as const;
  const index = create({ schema });
  await insertMultiple(
    index,
    docs.map((doc) => ({ ...doc, id: String(doc.id) })),
    docs.length,
  );
  return async (term) => {
    const boost = { title: isLookUp ? 5 : 1 };
    const { hits } = await search(index, { term, boost, tolerance: isLookUp ? 1 : 0, limit: 10 });
    return hits.map(({ id }) => docs[Number(id)].url);
  };
};
