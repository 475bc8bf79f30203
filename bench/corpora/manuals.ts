/** Corpora made from Debian's documentation packages, judged by their authors' indexes and links. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, type CheerioAPI } from 'cheerio';
import type { Element } from 'domhandler';
import type { Corpus, Doc } from './corpus.js';
import { judged, titleQueries } from './queries.js';

type Link = [text: string, href: string];

export interface Manual {
  name: string;
  debianPackage: string;
  folder: string;
  /** For a translation. It is judged by its index alone. */
  lang?: string;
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

/** Every entry at every depth, each after the entries that it stands under: `Image Resolution`. */
function nestedEntries($: CheerioAPI): Link[] {
  const ownText = (term: Element) => $(term).contents().first().text().replace(/,\s*$/, '');
  return $('.indexdiv dt > a.indexterm')
    .toArray()
    .map((link) => {
      const parents = $(link).parents('dd').prev('dt').toArray().reverse();
      return [[...parents, link.parent as Element].map(ownText).join(' '), link.attribs.href];
    });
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

/** GIMP's manual, in English and in each translation of which over half is done. */
export const TRANSLATIONS = 'en ca de el es fr it ja nn pt_BR ru'
  .split(' ')
  .map((locale): Manual => {
    const lang = locale.replace('_', '-');
    return {
      name: `gimp-${lang}`,
      lang,
      debianPackage: `gimp-help-${lang.toLowerCase()}`,
      folder: `/usr/share/gimp/2.0/help/${locale}`,
      indexPage: 'gimp-help-index.html',
      content: 'body > div:not(.navheader, .navfooter)',
      indexEntries: nestedEntries,
    };
  });

/** Generated lists of everything, and highlighted source. */
const NOT_PROSE =
  /(^|\/)(_|genindex|py-modindex|bookindex|gimp-help-index|search\.html|contents\.html)/;

const resolve = (href: string, from: string) => new URL(href, `file://${from}`).pathname;

export function readManual(manual: Manual): Corpus {
  const { name, lang, folder, content, indexPage, indexEntries } = manual;
  const open = (file: string) =>
    load(readFileSync(join(folder, file), 'utf8'), { xml: { xmlMode: false } });
  const docs: Doc[] = [];
  const links: Link[] = [];

  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!file.endsWith('.html') || NOT_PROSE.test(file)) continue;
    const $ = open(file);
    const url = `/${file}`;
    const main = $(content).first();
    main.find('.headerlink, script, style').remove();
    // A chapter opens with the titles of all its pages, which `sitesift index` would leave out too.
    if (lang) main.find('.toc, [class^=list-of-]').remove();
    for (const link of main.find('p a[href]:not([href^="#"], [href*=":"])').toArray()) {
      links.push([$(link).text(), resolve(link.attribs.href, url)]);
    }
    main.find('p, dt, dd, li, td, th, pre, div, h1, h2, h3, h4').append(' ');
    const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
    const title = tidy(
      main
        .find(lang ? 'h1, h2, h3, h4' : 'h1, h2')
        .first()
        .text(),
    );
    if (title) docs.push({ title, url, content: tidy(main.text()) });
  }

  const urls = new Set(docs.map(({ url }) => url));
  const toDocs = (list: Link[]) => judged(list.filter(([, url]) => urls.has(url)));
  const entries = indexEntries(open(indexPage)).map(([text, href]): Link => [
    text,
    resolve(href, '/'),
  ]);
  if (lang) return { name, lang, docs, querySets: { index: toDocs(entries) } };
  // "Section 9.4" says nothing of its subject.
  const worded = links.filter(([text]) => !/^(Section|Chapter|Table|Appendix|Part)\s/.test(text));
  return {
    name,
    docs,
    querySets: { index: toDocs(entries), links: toDocs(worded), ...titleQueries(docs) },
  };
}
