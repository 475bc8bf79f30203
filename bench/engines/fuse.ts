import Fuse from 'fuse.js';
import { FIELDS, fetchDocs, type Engine } from './engine.js';

export const open: Engine = async ({ base, isLookUp }) => {
  const keys = FIELDS.map((name) => ({ name, weight: name === 'title' && isLookUp ? 5 : 1 }));
  const index = new Fuse(await fetchDocs(base), { keys, ignoreLocation: true, threshold: 0.3 });
  return (query) => index.search(query, { limit: 10 }).map(({ item }) => item.url);
};
