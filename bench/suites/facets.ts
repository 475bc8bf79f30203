import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue } from '../corpora/films.js';
import type { CATALOGUES } from '../engines/catalogues.js';
import { inRounds, median, ratios, type Table } from '../harness/figures.js';
import type { Lab } from '../harness/lab.js';

const SELECTIONS = ['Drama', 'Comedy', 'Action', 'Adventure', 'Horror'].flatMap((genre) =>
  ['R', 'PG-13', 'PG'].map((rating) => [genre, rating]),
);

/** A sorted query with two filters and five facets, over 100,000 records. */
export async function facets(lab: Lab): Promise<Table> {
  writeFileSync(join(lab.folder, 'catalogue.json'), JSON.stringify(catalogue(100_000)));
  const totals = new Set<string>();

  const { sitesift, itemsjs } = await inRounds(3, ['sitesift', 'itemsjs'], async (name) => {
    const { setUpMs, queryMs, found } = await lab.inFreshPage((page) =>
      page.evaluate(
        async (name, selections) => {
          const engines = (await import(String('/engines/catalogues.js'))) as {
            CATALOGUES: typeof CATALOGUES;
          };
          const films = (await (await fetch('/catalogue.json')).json()) as object[];
          let start = performance.now();
          const browse = await engines.CATALOGUES[name](films);
          await browse('Western', 'R');
          const setUpMs = performance.now() - start;

          const queryMs: number[] = [];
          const found: number[] = [];
          for (const [genre, rating] of [...selections, ...selections]) {
            start = performance.now();
            found.push(await browse(genre, rating));
            queryMs.push(performance.now() - start);
          }
          return { setUpMs, queryMs, found };
        },
        name,
        SELECTIONS,
      ),
    );
    if (totals.add(found.join()).size > 1)
      throw new Error('The two libraries found different totals.');
    return [median(queryMs), setUpMs];
  });

  return {
    title: '100,000 films',
    columns: ['Query, ms', 'Set-up and first query, ms'],
    rows: [['sitesift', ...sitesift], ['itemsjs', ...itemsjs], ratios('ratio', sitesift, itemsjs)],
  };
}
