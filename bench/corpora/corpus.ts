import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Doc {
  title: string;
  url: string;
  content: string;
  summary?: string;
  tags?: string[];
}

export interface JudgedQuery {
  q: string;
  relevant: string[];
}

/** On disk, `<name>.json` holds the records and `<name>.queries.json` the sets of queries. */
export interface Corpus {
  name: string;
  /** English by default. */
  lang?: string;
  docs: Doc[];
  querySets: Record<string, JudgedQuery[]>;
}

const QUERIES = '.queries.json';
const readJson = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

export function readCorpora(folder: string): Corpus[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(QUERIES))
    .map((file) => file.slice(0, -QUERIES.length))
    .filter((name) => existsSync(join(folder, `${name}.json`)))
    .map((name) => ({
      name,
      docs: readJson(join(folder, `${name}.json`)) as Doc[],
      querySets: readJson(join(folder, name + QUERIES)) as Corpus['querySets'],
    }));
}

export function writeCorpus(folder: string, { name, docs, querySets }: Corpus): void {
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(docs));
  writeFileSync(join(folder, name + QUERIES), JSON.stringify(querySets));
}
