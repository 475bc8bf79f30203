import type { Engine } from './engine.js';

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<{ meta: { key: string } }> }[] }>;
}

export const open: Engine = async ({ base, lang }) => {
  // Pagefind chooses its index and its stemmer by the page's language.
  document.documentElement.lang = lang;
  const pagefind = (await import(`${base}pagefind/pagefind.js`)) as Pagefind;
  return async (query) => {
    const { results } = await pagefind.search(query);
    const pages = await Promise.all(results.slice(0, 10).map((result) => result.data()));
    return pages.map(({ meta }) => meta.key);
  };
};
