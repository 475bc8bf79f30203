import type { Corpus, JudgedQuery } from '../corpora/corpus.js';
import type { Engine } from '../engines/engine.js';
import { mean, type Table } from '../harness/figures.js';
import type { Lab } from '../harness/lab.js';
import { publish } from '../harness/publish.js';

/** Fuse reads all the text for each query, which takes hours on anything longer. */
const MAX_FUSE_LENGTH = 1_500_000;

function reciprocalRank(urls: string[], { relevant }: JudgedQuery): number {
  const place = urls.findIndex((url) => relevant.includes(url));
  return place < 0 ? 0 : 1 / (place + 1);
}

function ndcg(urls: string[], { relevant }: JudgedQuery): number {
  const gain = (list: string[]) =>
    list.reduce((sum, url, i) => sum + +relevant.includes(url) / Math.log2(i + 2), 0);
  return gain(urls) / gain(relevant.slice(0, 10));
}

/** Mean reciprocal rank in the top ten; for a set called `questions`, nDCG@10. */
export async function relevance(lab: Lab, corpus: Corpus, engines: string[]): Promise<Table> {
  const setup = await publish(lab, corpus, engines);
  const sets = Object.entries(corpus.querySets);
  const isTooLong = JSON.stringify(corpus.docs).length > MAX_FUSE_LENGTH;
  const rows: Table['rows'] = [];

  for (const engine of engines) {
    if (engine === 'floor' || (engine === 'fuse' && isTooLong)) continue;
    const queries = sets.map(([, set]) => set.map(({ q }) => q));
    const answers = await lab.inFreshPage((page) =>
      page.evaluate(
        async (engine, setup, queries) => {
          const { open } = (await import(`/engines/${engine}.js`)) as { open: Engine };
          const search = await open(setup);
          const answers: string[][][] = queries.map(() => []);
          for (const [n, set] of queries.entries()) {
            for (const query of set) answers[n].push(await search(query));
          }
          return answers;
        },
        engine,
        setup,
        queries,
      ),
    );
    const scores = sets.map(([name, set], n) =>
      mean(
        set.map((query, i) => (name === 'questions' ? ndcg : reciprocalRank)(answers[n][i], query)),
      ),
    );
    rows.push([engine, ...scores]);
  }
  return { title: corpus.name, columns: sets.map(([name]) => name), rows, decimals: 3 };
}
