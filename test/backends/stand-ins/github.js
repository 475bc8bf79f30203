/** GitHub's trees, raw files and, as behind a proxy, its code search. */
import { createHash } from 'node:crypto';
import { find, posts, wordsOf } from '../posts.js';
import { refuse } from './service.js';

const markdownOf = ({ title, date, tags, content }) =>
  `---\ntitle: "${title}"\ndate: ${date}\ntags: [${tags}]\n---\n\n${content}\n`;

export const siteFiles = () => ({
  ...Object.fromEntries(posts.map((it) => [`content${it.url.slice(0, -1)}.md`, markdownOf(it)])),
  'content/posts.md': '# All posts\n\nA list: garden, sourdough.',
  'README.md': '# The source of a garden site',
  'content/garden.png': 'garden',
});

function codeSearch(params, files, accept) {
  const q = params.get('q');
  const [terms, scope] = q.split(/ (?=in:file)/);
  const isValid = /^((NOT )?"[^"]+" ?)+$/.test(terms) && terms.length <= 256;
  if (!isValid || !scope.includes('repo:ada/site')) refuse(422, { message: 'Validation Failed' });

  const folder = /path:"(.*)"/.exec(scope)?.[1] ?? '';
  const words = wordsOf(terms.replace(/NOT "[^"]+"/g, ''));
  const candidates = Object.entries(files)
    .filter(([path]) => path.startsWith(folder) && path.endsWith('.md'))
    .map(([path, content]) => ({ path, content, title: /title: .*|$/.exec(content)[0] }));
  const found = find(words, candidates);
  const [page, size] = [Number(params.get('page')), Math.min(params.get('per_page'), 100)];
  const matchesIn = (fragment) =>
    [...fragment.matchAll(new RegExp(words.join('|'), 'gi'))].map(({ 0: text, index }) => ({
      text,
      indices: [index, index + text.length],
    }));
  const items = found.slice((page - 1) * size, page * size).map(({ path, content }) => ({
    path,
    text_matches: accept.includes('text-match')
      ? [{ property: 'content', fragment: content, matches: matchesIn(content) }]
      : undefined,
  }));
  return { total_count: found.length, incomplete_results: false, items };
}

function entryOf([path, text]) {
  const size = Buffer.byteLength(text);
  const sha = createHash('sha1').update(`blob ${size}\0${text}`).digest('hex');
  return { path, mode: '100644', type: 'blob', sha, size };
}

export const github =
  (files = siteFiles()) =>
  ({ pathname, searchParams }, { headers }) => {
    if (pathname === '/proxy') return codeSearch(searchParams, files, headers.accept);
    if (pathname === '/repos/ada/site/git/trees/HEAD' && searchParams.has('recursive')) {
      return { tree: Object.entries(files).map(entryOf), truncated: false };
    }
    const path = decodeURIComponent(pathname.replace('/raw/ada/site/HEAD/', ''));
    return files[path] ?? refuse(404, { message: 'Not Found' });
  };
