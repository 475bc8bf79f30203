import { openIndex, SitesiftError, type FieldSummary, type Hit } from '../../../entries/core.js';

/** An index as the visitor gave it. */
export interface Input {
  name: string;
  /** Where a site would serve it. */
  src: string;
  bytes(): Promise<ArrayBuffer>;
  /** What to show first, for a sample. */
  start?: { element: 'site-search' | 'filter-list'; query?: string };
}

/** What sitesift made of it. */
export interface Reading {
  input: Input;
  data: Uint8Array;
  pages: number;
  records: number;
  fields: FieldSummary[];
  first: Hit;
  warnings: string[];
}

const sample = (name: string, src: string, start: Input['start']): Input => ({
  name,
  src,
  start,
  bytes: async () => (await fetch(src)).arrayBuffer(),
});

export const samples = [
  sample('This manual', '/index.json', { element: 'site-search', query: 'hugo component' }),
  sample('Films', '/films.json', { element: 'filter-list' }),
];

export const fromFile = (file: File): Input => ({
  name: file.name,
  src: `/${encodeURIComponent(file.name)}`,
  bytes: () => file.arrayBuffer(),
});

export const fromText = (text: string): Input => ({
  name: 'Pasted text',
  src: /^\s*</.test(text) ? '/index.xml' : '/index.json',
  async bytes() {
    if (!/^\s*(https?:\/)?\/[^\s/*]\S*\s*$/.test(text)) return new Blob([text]).arrayBuffer();
    throw new Error(
      'That is an address, and this page fetches nothing. Open it in another tab, save the file, and drop it here.',
    );
  },
});

/** Opens an input as the elements will. Rejects with an error that is fit to show. */
export async function read(input: Input, signal: AbortSignal): Promise<Reading> {
  const data = new Uint8Array(await input.bytes());
  try {
    const index = await openIndex(data, { signal });
    const { hits, warnings } = await index.search({ limit: 1, signal });
    if (hits.length === 0) throw new Error(['It has no records.', ...warnings].join(' '));
    // Only a pass without grouping counts the records. This mode builds the least.
    const { size: records } = await openIndex(data, { group: false, mode: 'substring', signal });
    return {
      input,
      data,
      pages: index.size,
      records,
      fields: await index.describe(),
      first: hits[0],
      warnings,
    };
  } catch (error) {
    // No option is given here, so one that is wanted is the address of the other files.
    const needsMore = error instanceof SitesiftError && /http|network|option/.test(error.code);
    if (!needsMore) throw error;
    throw new Error(
      'It needs other files, as the manifest of an index in pieces does, and the playground has only this one. Drop the index that it was made from.',
      { cause: error },
    );
  }
}
