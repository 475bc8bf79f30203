import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { renderMarkdown } from './markdown.js';
import { docPage, homePage, type Doc } from './pages.js';

const filesIn = (root: string, folder: string, extension: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();

/** One record for the top of a page and one for each heading; sitesift folds them into one hit. */
const recordsOf = ({ url, sections }: Doc): object[] =>
  sections.map(({ id, title, content }, position) => ({
    title,
    url: position === 0 ? url : `${url}#${id}`,
    content,
  }));

/** The demo's generated files, by path: the home page, the manual and the index of the manual. */
export function buildSite(root: string): Map<string, string> {
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const docs = ['README.md', ...filesIn(root, 'docs', '.md')].map((file) => ({
    url: `/${file.replace(/\.md$/, '.html')}`,
    ...renderMarkdown(read(file)),
  }));
  const examples = filesIn(root, 'demo', '.html').map((file) => ({
    url: file.replace(/^demo|(?<=\/)index\.html$/g, ''),
    title: decodeHTML(/<title>(.*?)(?: [·|–] .*)?<\/title>/s.exec(read(file))?.[1] ?? file),
  }));

  return new Map([
    ['/', homePage({ docs, examples })],
    ['/index.json', JSON.stringify(docs.flatMap(recordsOf))],
    ...docs.map((doc) => [doc.url, docPage(doc, { docs, examples })] as const),
  ]);
}
