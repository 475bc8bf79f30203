import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Corpus } from './corpora/corpus.js';
import { gatherCorpora } from './corpora/gather.js';
import { TRANSLATED_MANUALS } from './corpora/translations.js';
import { toMarkdown, type Table } from './harness/figures.js';
import { writePages } from './harness/indexers.js';
import { CACHE, openLab, type Lab } from './harness/lab.js';
import { facets } from './suites/facets.js';
import { languages } from './suites/languages.js';
import { generatedSites, largeSite, type Site } from './suites/large-sites.js';
import { relevance } from './suites/relevance.js';
import { scaling, speed } from './suites/speed.js';
import { stalls } from './suites/stalls.js';

const ENGINES = 'sitesift,sitesift-hits,floor,pagefind,minisearch,orama,flexsearch,lunr,fuse';

const USAGE = `Usage: npm run bench -- [corpus folder] [options]

  --suites <list>   Of relevance, speed, stalls, scaling, facets, languages, large and generated.
                    All but the last three by default: those take many minutes each.
  --corpora <list>  Only these corpora or sites
  --engines <list>  Of ${ENGINES}`;

const HTML_SITES: Site[] = [
  {
    name: 'python-html',
    folder: '/usr/share/doc/python3.11/html',
    queries: ['asyncio', 'context manager', 'dictionary', 'regular expression', 'pickle'],
  },
  {
    name: 'rust-html',
    folder: '/usr/share/doc/rust-doc/html',
    queries: ['hashmap', 'borrow checker', 'lifetime', 'trait object', 'mutex'],
    rounds: 1,
  },
];

/** A corpus as pages, searched for words that are common in its titles. */
function siteOf(lab: Lab, { name, docs }: Corpus): Site {
  const counts = new Map<string, number>();
  for (const word of docs.flatMap(({ title }) => title.toLowerCase().match(/[a-z]{5,}/g) ?? [])) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const queries = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([word]) => word);
  return { name, folder: writePages(docs, join(lab.folder, `${name}-pages`)), queries };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    suites: { type: 'string', default: 'relevance,speed,stalls,scaling,facets' },
    corpora: { type: 'string' },
    engines: { type: 'string', default: ENGINES },
    help: { type: 'boolean' },
  },
});
const engines = [...new Set(['sitesift', ...values.engines.split(',')])];
const timed = engines.filter((name) => name !== 'sitesift-hits');
const isChosen = ({ name }: { name: string }) => values.corpora?.split(',').includes(name) ?? true;

const SUITES: Record<string, (lab: Lab, corpora: Corpus[]) => (() => Promise<Table>)[]> = {
  relevance: (lab, corpora) => corpora.map((corpus) => () => relevance(lab, corpus, engines)),
  speed: (lab, corpora) => corpora.map((corpus) => () => speed(lab, corpus, timed)),
  stalls: (lab, corpora) => corpora.map((corpus) => () => stalls(lab, corpus)),
  scaling: (lab, corpora) => corpora.map((corpus) => () => scaling(lab, corpus)),
  facets: (lab) => [() => facets(lab)],
  languages: (lab) =>
    TRANSLATED_MANUALS.filter(isChosen).map((it) => () => languages(lab, it, engines)),
  large: (lab, corpora) => [
    ...corpora.map((corpus) => () => largeSite(lab, siteOf(lab, corpus))),
    ...HTML_SITES.filter((site) => isChosen(site) && existsSync(site.folder)).map(
      (site) => () => largeSite(lab, site),
    ),
  ],
  generated: (lab) => [() => generatedSites(lab)],
};

const suites = values.suites.split(',');
if (
  values.help ||
  !suites.every((name) => name in SUITES) ||
  !engines.every((name) => ENGINES.split(',').includes(name))
) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

// npm runs a script in the project's root, but a path is meant from where it was typed.
const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const corpora = gatherCorpora(folder).filter(isChosen);
const lab = await openLab();
try {
  console.log(
    `${lab.browserVersion}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  for (const suite of suites) {
    console.log(`## ${suite}\n`);
    const tables: Table[] = [];
    for (const run of SUITES[suite](lab, corpora)) {
      tables.push(await run());
      console.log(toMarkdown(tables.at(-1)!));
    }
    writeFileSync(join(CACHE, `${suite}.json`), JSON.stringify(tables));
  }
} finally {
  await lab.close();
}
