import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SitesiftError } from '../../core/errors.js';
import { decodePage } from '../../sources/syntax/page-encoding.js';
import { extractPage, type Extraction } from '../../extract/extract.js';
import type { SelectorRules, Selectors } from '../../extract/selectors.js';
import { checkSize } from '../../core/data/limits.js';
import { isExpected } from '../command.js';

/** The work that the threads share. */
export interface Job {
  folder: string;
  paths: string[];
  /** Ends with a slash. */
  baseUrl: string;
  selectors: SelectorRules;
  /** A shared counter: the index of the next page that no thread has taken. */
  next: Int32Array;
}

export type PageResult = (Extraction | { problem: string }) & { warnings: string[] };

/** A page's index and its result as JSON. Unlike substrings, JSON does not retain the HTML. */
export type PageMessage = [at: number, result: string];

/** A page's section is its first folder, not counting a language folder or the page's own. */
function sectionOf(path: string, lang: unknown): string | undefined {
  const folders = path
    .replace(/\/index\.html?$/i, '')
    .split('/')
    .slice(0, -1);
  const [first = ''] = folders;
  const isLanguage = `${String(lang)}-`.toLowerCase().startsWith(`${first.toLowerCase()}-`);
  return folders[isLanguage ? 1 : 0];
}

function urlOf(path: string, baseUrl: string): string {
  const served = path.replace(/(^|\/)index\.html?$/, '$1');
  return baseUrl + encodeURI(served).replace(/[?#]/g, encodeURIComponent);
}

function readPage({ folder, baseUrl }: Job, path: string, selectors?: Selectors): PageResult {
  const warnings: string[] = [];
  try {
    const file = join(folder, path);
    const stats = statSync(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new SitesiftError('format', 'It is not a regular file.');
    checkSize(stats.size, 'It');
    const html = decodePage(readFileSync(file), { name: path, warnings });
    const extraction = extractPage(html, urlOf(path, baseUrl), selectors);
    if ('record' in extraction)
      extraction.record.section ??= sectionOf(path, extraction.record.lang);
    return { ...extraction, warnings };
  } catch (error) {
    if (!isExpected(error)) throw error;
    return { problem: error.message, warnings: [] };
  }
}

/** Loads the selector engine only for a site that has selectors. */
export async function loadSelectors(rules: SelectorRules): Promise<Selectors | undefined> {
  if (!rules.ignore && Object.keys(rules.fields).length === 0) return undefined;
  return (await import('../../extract/selectors.js')).compileSelectors(rules);
}

/** Takes pages one at a time until none is left, so that a long page holds up only one thread. */
export function* readNextPages(job: Job, selectors?: Selectors): Generator<PageMessage> {
  for (let at; (at = Atomics.add(job.next, 0, 1)) < job.paths.length;) {
    yield [at, JSON.stringify(readPage(job, job.paths[at], selectors))];
  }
}
