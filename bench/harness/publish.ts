import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Corpus } from '../corpora/corpus.js';
import type { Setup } from '../engines/engine.js';
import { INDEXERS, writePages } from './indexers.js';
import type { Lab } from './lab.js';

/** Puts a corpus on the lab's host: as JSON, and as Pagefind's index if it is wanted. */
export async function publish(
  lab: Lab,
  corpus: Corpus,
  engines: readonly string[],
): Promise<Setup> {
  const { lang = 'en' } = corpus;
  const folder = join(lab.folder, corpus.name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.json'), JSON.stringify(corpus.docs));
  if (engines.includes('pagefind') && !existsSync(join(folder, 'pagefind'))) {
    await INDEXERS.pagefind(
      writePages(corpus.docs, join(folder, 'pages'), lang),
      join(folder, 'pagefind'),
    );
  }
  return { base: `/${corpus.name}/`, lang, isLookUp: !('questions' in corpus.querySets) };
}
