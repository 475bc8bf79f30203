import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { usePages } from '../support/pages.js';
import { blogsearchFile, databaseFile } from './stand-ins/blogsearch.js';

const pages = [
  {
    title: 'Notes',
    content: `${'Filler words. '.repeat(40)}Reconciliation compares trees. The end.`,
  },
  { title: 'Reconciliation', content: "It doesn't touch node.js, or <div>tags</div>." },
  { title: 'Trees', content: 'Running through der Straße: новый лес.', tags: ['Wood'] },
].map((page, n) => ({ ...page, url: `${n}.html` }));
const file = blogsearchFile(pages);
const index = await openIndex(file, { baseUrl: 'https://site.example/blog/x.db.wasm' });
const textOf = (parts) => parts.map(({ text, match }) => (match ? `[${text}]` : text)).join('');

for (const [query, expected] of Object.entries({
  reconciliation: ['Reconciliation', 'Notes'],
  reconciliat: ['Reconciliation', 'Notes'],
  runs: ['Trees'],
  '"compares trees"': ['Notes'],
  '"trees compares"': [],
  '"новый лес"': ['Trees'],
  straße: ['Trees'],
  'title:trees': ['Trees'],
  'content:trees': ['Notes'],
  'trees -reconciliation': ['Trees'],
  'NOT trees': ['Reconciliation'],
  'wood OR (touch -filler)': ['Trees', 'Reconciliation'],
  "doesn't": ['Reconciliation'],
  'node.js': ['Reconciliation'],
  'trees after:2020-01-01': [],
  "'; DROP TABLE blogsearch; --": [],
  '***': [],
})) {
  test(`finds ${query}`, async () => {
    const { hits } = await index.search({ query });
    assert.deepEqual(
      hits.map(({ title }) => title),
      expected,
    );
  });
}

test("a hit has FTS5's snippet and score, and a link that starts from the file", async () => {
  const [first, second] = (await index.search({ query: 'reconciliation' })).hits;
  assert.ok(first.score > second.score && second.score > 0);
  assert.equal(first.url, 'https://site.example/blog/1.html');
  assert.equal(textOf(first.snippet), pages[1].content);
  assert.match(textOf(second.snippet), /^… .*\[Reconciliation\] compares trees/);
});

test('words that no page has together give the closest pages', async () => {
  const { total, relaxed } = await index.search({ query: 'filler wood' });
  assert.deepEqual([total, relaxed], [2, true]);
});

test('no query causes an error, in a full or a slim file', async () => {
  const slim = await openIndex(gzipSync(blogsearchFile(pages, { slim: true })));
  const syntax = fc.constantFrom(
    ...`"'()*:^-+{},\0 `,
    'NOT ',
    ' OR ',
    'NEAR',
    'title:',
    'url:',
    'trees',
  );
  const query = fc.array(fc.oneof(syntax, syntax, fc.string({ unit: 'binary', maxLength: 2 })));
  const isAnswered = async (parts) => {
    for (const each of [index, slim]) assert.ok((await each.search(parts.join(''))).total >= 0);
  };
  const examples = [[['NOT '.repeat(999), 'a']], [['trees OR '.repeat(999)]], [['a '.repeat(999)]]];
  await fc.assert(fc.asyncProperty(query, isAnswered), { seed: 7, numRuns: 300, examples });
});

test('another database, a damaged one and a merge are refused with the cause', async () => {
  const other = databaseFile((database) => database.exec('CREATE TABLE a (b)'));
  await assert.rejects(openIndex(other), { code: 'format', message: /no table "blogsearch"/ });
  await assert.rejects(openIndex(file.slice(0, 5000)), { code: 'format', message: /damaged/ });
  await assert.rejects(openIndex([file, pages]), { code: 'option', message: /cannot be merged/ });
});

const site = usePages({ '/x.db.wasm': file });
const search = (page) =>
  page.$eval('site-search', (element) => element.search('wood').then(({ total }) => total, String));
const CLASSIC = '<script src="/sitesift/sitesift.iife.js"></script><site-search src="/x.db.wasm">';

test('the classic script fetches SQLite only for a search, and says if it is missing', async () => {
  const page = await site.open(CLASSIC);
  assert.ok(!site.server.requests.some((path) => path.includes('sqlite')));
  page.on('console', (log) => log.type() === 'warn' && page.problems.push(log.text()));
  assert.equal(await search(page), 1);
  assert.deepEqual(page.problems, []);
  assert.ok(!readFileSync('dist/sitesift.iife.js', 'utf8').includes('sqlite3ApiBootstrap'));
  assert.ok(!readdirSync('hugo/static', { recursive: true }).some((it) => it.endsWith('.wasm')));

  site.server.routes['/sitesift/sqlite/sqlite3.js'] = (_, response) =>
    response.writeHead(404).end();
  const broken = await site.open('');
  await broken.setCacheEnabled(false);
  await broken.goto(page.url());
  assert.match(await search(broken), /SQLite could not be loaded\. Publish the folder/);
});
