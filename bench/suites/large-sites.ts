import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { generatedDocs, wordOfRank } from '../corpora/generated.js';
import { inRounds, mean, ratios, type Table } from '../harness/figures.js';
import { INDEXERS, writePages } from '../harness/indexers.js';
import type { Lab } from '../harness/lab.js';
import type { Link } from '../harness/server.js';

/** 1.6 Mbit/s and 150 ms, as Lighthouse sets a slow phone. */
const SLOW_LINK: Link = { roundTripMs: 150, bytesPerMs: 200 };
const COLUMNS = [
  'Index, s',
  'Peak, MB',
  'On disk, MB',
  'First, kB',
  'Loopback, ms',
  'Throttled, ms',
];

export interface Site {
  name: string;
  folder: string;
  /** Each has ten results at least. */
  queries: string[];
  /** How often it is indexed; 3 by default. */
  rounds?: number;
}

type Name = keyof typeof INDEXERS;

/** Runs in the page: loads a library's own interface, and waits until it shows ten results. */
async function showResults(name: Name, base: string, query: string): Promise<number> {
  const start = performance.now();
  if (name === 'sitesift') {
    await import(String('/sitesift/site-search.js'));
    const element = document.createElement('site-search');
    element.setAttribute('src', `${base}manifest.json`);
    element.setAttribute('query', query);
    const shown = new Promise((resolve, reject) => {
      element.addEventListener('sitesift-results', resolve);
      element.addEventListener('sitesift-error', reject);
    });
    document.body.append(element);
    await shown;
    return performance.now() - start;
  }

  type Interface = new (options: object) => { triggerSearch(query: string): void };
  const href = `${base}pagefind-ui.css`;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
  await import(`${base}pagefind-ui.js`);
  const { PagefindUI } = window as unknown as { PagefindUI: Interface };
  const options = { bundlePath: base, pageSize: 10, showImages: false, debounceTimeoutMs: 0 };
  new PagefindUI({ element: 'body', ...options }).triggerSearch(query);
  await new Promise<void>((resolve, reject) => {
    const check = () =>
      document.querySelectorAll('.pagefind-ui__result-link').length >= 10 && resolve();
    new MutationObserver(check).observe(document.body, { childList: true, subtree: true });
    setTimeout(reject, 120_000, new Error(`Pagefind shows no ten results for "${query}".`));
  });
  return performance.now() - start;
}

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const stats = files.map((file) => statSync(join(folder, file)));
  return stats.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6;
}

/** The figures of `COLUMNS` for each library. Those of a first query are means over the queries. */
async function measure<Some extends Name>(lab: Lab, site: Site, names: Some[], rounds: number) {
  const baseOf = (name: Name) => `/${site.name}-${name}/`;
  const indexing = await inRounds(rounds, names, async (name) => {
    const out = join(lab.folder, baseOf(name));
    const { seconds, peakMegabytes } = await INDEXERS[name](site.folder, out);
    return [seconds, peakMegabytes, megabytesIn(out)];
  });

  const visit = (name: Name, query: string, link?: Link) =>
    lab.inFreshPage(async (page) => {
      lab.host.link = link;
      const ms = await page.evaluate(showResults, name, baseOf(name), query);
      lab.host.link = undefined;
      return { ms, kilobytes: lab.host.bytesSent / 1e3 };
    });
  lab.host.keepsCompressed = true;
  const visiting = await inRounds(1, names, async (name) => {
    const visits: number[][] = [];
    for (const query of site.queries) {
      const { ms, kilobytes } = await visit(name, query);
      visits.push([kilobytes, ms, (await visit(name, query, SLOW_LINK)).ms]);
    }
    return visits[0].map((_, n) => mean(visits.map((figures) => figures[n])));
  });
  lab.host.keepsCompressed = false;
  return names.map((name) => [...indexing[name], ...visiting[name]]);
}

export async function largeSite(lab: Lab, site: Site): Promise<Table> {
  const [ours, theirs] = await measure(lab, site, ['sitesift', 'pagefind'], site.rounds ?? 3);
  return {
    title: site.name,
    columns: COLUMNS,
    rows: [['sitesift', ...ours], ['pagefind', ...theirs], ratios('ratio', ours, theirs)],
  };
}

export async function generatedSites(lab: Lab): Promise<Table> {
  const queries = [[100], [1000], [10_000], [30, 300], [200, 500]].map((ranks) =>
    ranks.map(wordOfRank).join(' '),
  );
  const figures: number[][] = [];
  for (const count of [25_000, 250_000]) {
    const folder = writePages(generatedDocs(count), join(lab.folder, `pages-${count}`));
    figures.push(
      ...(await measure(lab, { name: `generated-${count}`, folder, queries }, ['sitesift'], 1)),
    );
    rmSync(folder, { recursive: true });
  }
  const [small, large] = figures;
  return {
    title: 'sitesift, generated pages',
    columns: COLUMNS,
    rows: [['25,000', ...small], ['250,000', ...large], ratios('ratio', large, small)],
  };
}
