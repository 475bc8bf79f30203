/** Manuals in many languages, from Debian's packages, judged by their authors' keyword indexes. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Element } from 'domhandler';
import type { Corpus } from './corpus.js';
import { docOf, parseHtml, type Link } from './manuals.js';
import { judged } from './queries.js';

export interface TranslatedManual {
  name: string;
  /** Each language is the package with this name and its tag, and a folder in this one. */
  debianPackage: string;
  folder: string;
  languages: string[];
  content: string;
  /** What is not a page's own text. */
  navigation: string;
  indexEntries: (folder: string) => Link[];
}

const GIMP_INDEX = 'gimp-help-index.html';

/** Every entry at every depth, each after the entries that it stands under: `Image Resolution`. */
function gimpEntries(folder: string): Link[] {
  const $ = parseHtml(join(folder, GIMP_INDEX));
  const ownText = (term: Element) => $(term).contents().first().text().replace(/,\s*$/, '');
  return $('.indexdiv dt > a.indexterm')
    .toArray()
    .map((link) => {
      const parents = $(link).parents('dd').prev('dt').toArray().reverse();
      const text = [...parents, link.parent as Element].map(ownText).join(' ');
      return [text, `/${link.attribs.href.split('#')[0]}`];
    });
}

function libreOfficeEntries(folder: string): Link[] {
  const script = readFileSync(join(folder, 'bookmarks.js'), 'utf8');
  const entries = script.matchAll(/url:"[^/]+(\/[^?"]+)[^"]*", app:"\w+", text:"(.*)"/g);
  return [...entries].map(([, url, text]) => [text.replace(/\s*--\s*/g, ' '), url]);
}

export const TRANSLATED_MANUALS: TranslatedManual[] = [
  {
    name: 'gimp',
    debianPackage: 'gimp-help',
    folder: '/usr/share/gimp/2.0/help',
    // The translations in which most of the text is done.
    languages: 'en ca de el es fr it ja nn pt_BR ru'.split(' '),
    content: 'body > div:not(.navheader, .navfooter)',
    navigation: '.toc, [class^=list-of-]',
    indexEntries: gimpEntries,
  },
  {
    name: 'libreoffice',
    debianPackage: 'libreoffice-help',
    folder: '/usr/share/libreoffice/help',
    languages: 'en-US cs de hu ja ko nl pl ru tr zh-CN'.split(' '),
    content: '#DisplayArea',
    navigation: '[hidden]',
    indexEntries: libreOfficeEntries,
  },
];

export function readTranslation(manual: TranslatedManual, locale: string): Corpus {
  const folder = join(manual.folder, locale);
  const docs = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html') && file !== GIMP_INDEX)
    .sort()
    .flatMap((file) => {
      const main = parseHtml(join(folder, file))(manual.content).first();
      main.find(manual.navigation).remove();
      return docOf(main, `/${file}`, 'h1, h2, h3, h4') ?? [];
    });
  const urls = new Set(docs.map(({ url }) => url));
  const index = judged(manual.indexEntries(folder).filter(([, url]) => urls.has(url)));
  const lang = locale.replace('_', '-');
  return { name: `${manual.name}-${lang}`, lang, docs, querySets: { index } };
}
