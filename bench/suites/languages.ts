import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTranslation, type TranslatedManual } from '../corpora/translations.js';
import type { Table } from '../harness/figures.js';
import type { Lab } from '../harness/lab.js';
import { relevance } from './relevance.js';

const ENGINES = ['sitesift', 'sitesift-hits', 'pagefind', 'minisearch'];

/** Mean reciprocal rank for one manual, in each of its languages that is installed. */
export async function languages(
  lab: Lab,
  manual: TranslatedManual,
  chosen: string[],
): Promise<Table> {
  const engines = ENGINES.filter((engine) => chosen.includes(engine));
  const rows: Table['rows'] = [];
  for (const locale of manual.languages) {
    if (!existsSync(join(manual.folder, locale))) {
      const name = `${manual.debianPackage}-${locale.toLowerCase().replace('_', '-')}`;
      console.error(`Install Debian's ${name} to measure on it too.`);
      continue;
    }
    const corpus = readTranslation(manual, locale);
    const scores = (await relevance(lab, corpus, engines)).rows.map(([, score]) => score);
    rows.push([corpus.lang!, ...scores]);
  }
  return { title: manual.name, columns: engines, rows, decimals: 3 };
}
