/** Corpora made from Debian's documentation packages, judged by their authors' indexes and links. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, type Cheerio, type CheerioAPI } from 'cheerio';
import type { AnyNode } from 'domhandler';
import type { Corpus, Doc } from './corpus.js';
import { judged, titleQueries } from './queries.js';

export type Link = [text: string, href: string];

export interface Manual {
  name: string;
  debianPackage: string;
  folder: string;
  content: string;
  indexPage: string;
  indexEntries: ($: CheerioAPI) => Link[];
}

/** `gather() (in module asyncio)` is looked up as `gather`. Sub-entries are left out. */
function sphinxEntries($: CheerioAPI): Link[] {
  return $('.indextable td > ul > li')
    .toArray()
    .flatMap((item) => {
      const term = $(item).clone().children('ul').remove().end().text();
      const text = term.replace(/\(.*|,\s*\[\d+\].*/s, '');
      const links = $(item).find('a').toArray();
      return links.map((link): Link => [text, link.attribs.href]);
    });
}

function docBookEntries($: CheerioAPI): Link[] {
  return $('.indexdiv > dl > dt > a.indexterm')
    .toArray()
    .map((link) => [$(link).parent().text().split(',')[0], link.attribs.href]);
}

const sphinx = { content: '[role=main], #yui-main', indexEntries: sphinxEntries };

export const MANUALS: Manual[] = [
  {
    name: 'python',
    debianPackage: 'python3.11-doc',
    folder: '/usr/share/doc/python3.11/html',
    indexPage: 'genindex-all.html',
    ...sphinx,
  },
  {
    name: 'django',
    debianPackage: 'python-django-doc',
    folder: '/usr/share/doc/python-django-doc/html',
    indexPage: 'genindex.html',
    ...sphinx,
  },
  {
    name: 'postgresql',
    debianPackage: 'postgresql-doc-15',
    folder: '/usr/share/doc/postgresql-doc-15/html',
    indexPage: 'bookindex.html',
    content: 'body > div:not(.navheader, .navfooter)',
    indexEntries: docBookEntries,
  },
];

/** Generated lists of everything, and highlighted source. */
const NOT_PROSE = /(^|\/)(_|genindex|py-modindex|bookindex|search\.html|contents\.html)/;

const resolve = (href: string, from: string) => new URL(href, `file://${from}`).pathname;

export const parseHtml = (file: string): CheerioAPI =>
  load(readFileSync(file, 'utf8'), { xml: { xmlMode: false } });

/** A page's text and its first heading. Undefined if it has no heading. */
export function docOf(main: Cheerio<AnyNode>, url: string, headings = 'h1, h2'): Doc | undefined {
  main.find('.headerlink, script, style').remove();
  main.find('p, dt, dd, li, td, th, pre, div, h1, h2, h3, h4').append(' ');
  const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
  const title = tidy(main.find(headings).first().text());
  return title ? { title, url, content: tidy(main.text()) } : undefined;
}

export function readManual({ name, folder, content, indexPage, indexEntries }: Manual): Corpus {
  const open = (file: string) => parseHtml(join(folder, file));
  const docs: Doc[] = [];
  const links: Link[] = [];

  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!file.endsWith('.html') || NOT_PROSE.test(file)) continue;
    const $ = open(file);
    const url = `/${file}`;
    const main = $(content).first();
    for (const link of main.find('p a[href]:not([href^="#"], [href*=":"])').toArray()) {
      links.push([$(link).text(), resolve(link.attribs.href, url)]);
    }
    const doc = docOf(main, url);
    if (doc) docs.push(doc);
  }

  const urls = new Set(docs.map(({ url }) => url));
  const toDocs = (list: Link[]) => judged(list.filter(([, url]) => urls.has(url)));
  const entries = indexEntries(open(indexPage)).map(([text, href]): Link => [
    text,
    resolve(href, '/'),
  ]);
  // "Section 9.4" says nothing of its subject.
  const worded = links.filter(([text]) => !/^(Section|Chapter|Table|Appendix|Part)\s/.test(text));
  return {
    name,
    docs,
    querySets: { index: toDocs(entries), links: toDocs(worded), ...titleQueries(docs) },
  };
}
