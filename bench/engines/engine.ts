import type { Doc } from '../corpora/corpus.js';

/** Gives the URLs of the first ten results. */
export type Search = (query: string) => string[] | Promise<string[]>;

export interface Setup {
  /** The folder that holds `index.json` and Pagefind's files. */
  base: string;
  lang: string;
  /** False for long questions, on which the peers do better with no title weight, prefixes or typos. */
  isLookUp: boolean;
}

/** Each file here runs in the page, and sets one library up as its documentation advises. */
export type Engine = (setup: Setup) => Promise<Search>;

export const FIELDS = ['title', 'summary', 'tags', 'content'] as const;

export type FlatDoc = Record<(typeof FIELDS)[number] | 'url', string> & { id: number };

/** The records, with every field as text. A page needs them to show results, so they stay alive. */
export async function fetchDocs(base: string): Promise<FlatDoc[]> {
  const docs = (await (await fetch(`${base}index.json`)).json()) as Doc[];
  return docs.map(({ title, url, content, summary = '', tags = [] }, id) => {
    return { id, title, url, content, summary, tags: tags.join(' ') };
  });
}
