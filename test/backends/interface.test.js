import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readLocalIndex } from '../../cli/sync/records.ts';
import { openIndex } from '../../entries/core.ts';
import { hostsOf } from '../../sources/backends/algolia.ts';
import { markedWords } from '../../sources/backends/marks.ts';
import { readSources } from '../../sources/read.ts';
import { usePages } from '../support/pages.js';
import { serve } from '../support/server.js';
import { posts } from './posts.js';
import { algolia } from './stand-ins/clusters.js';
import { KEY, startService } from './stand-ins/service.js';

const baseUrl = 'https://site.example/';
const textOf = (parts) => parts.map(({ text, match }) => (match ? `[${text}]` : text)).join('');
const answering = (...hits) => ({
  name: 'Ours',
  supports: {},
  search: async () => ({ total: hits.length, hits }),
});

async function start(t, answer = algolia()) {
  const service = await startService(answer);
  t.after(service.stop);
  return Object.assign(service, { source: `algolia://APP/posts?key=${KEY}&host=${service.url}` });
}

test("a back end's records are cleaned, folded and marked as local ones are", async () => {
  const record = Object.freeze({
    name: 'Cats &amp; catalogues',
    uri: '/a/',
    body: '<p>A <b>cat</b>.</p>',
  });
  const backend = answering(
    { record, words: ['cat'], score: 2 },
    { record: { name: '東京都', uri: 'javascript:alert(1)' }, words: ['京都'] },
    { record: { name: 'Dogs', uri: '/a/#dogs', body: 'Or not.' }, words: ['dogs'] },
  );
  const { total, hits } = await (await openIndex(backend, { baseUrl })).search('x');
  assert.equal(total, 2);
  assert.deepEqual(
    hits.map((hit) => [hit.url, textOf(hit.titleParts), textOf(hit.snippet), hit.score]),
    [
      [`${baseUrl}a/`, 'Cats & catalogues', 'A [cat].', 2],
      ['', '東[京都]', '', 0],
    ],
  );
  assert.deepEqual(hits[0].record, record);
  assert.equal(hits[0].sections.at(-1).url, `${baseUrl}a/#dogs`);
});

test('highlights give whole words, whether or not the server escapes its text', () => {
  const words = markedWords(
    '<m>Act</m>ion, <m>a &amp; <b>c</m> 東<m>京</m>都 <m>C++',
    '<m>',
    '</m>',
  );
  assert.deepEqual(words, ['Action', 'a', 'c', '京', 'C++']);
});

test('a thrown response, a bad reply and a cancelled search each end as they should', async () => {
  const searchWith = async (search, signal) =>
    (await openIndex({ ...answering(), search })).search({ signal });
  const refusal = Response.json({ error: `No such key: abc, nor ${KEY}` }, { status: 400 });
  await assert.rejects(
    searchWith(() => Promise.reject(refusal)),
    {
      code: 'http',
      message: /^Ours answered with HTTP 400\. It said: "No such key: … nor …"/,
    },
  );
  await assert.rejects(
    searchWith(async () => null),
    { code: 'format' },
  );
  const end = new AbortController();
  const never = () => new Promise(() => end.abort());
  await assert.rejects(searchWith(never, end.signal), { name: 'AbortError' });
});

test('a mistake in a source is named, and its key is not', async () => {
  const host = 'host=http://127.0.0.1:1';
  const hosts = 'api=http://127.0.0.1:1&raw=http://127.0.0.1:1';
  for (const [source, cure] of [
    [{ search() {} }, /searchClient, indexName/],
    [{ searchClient: { search() {} } }, /"indexName"/],
    [{ searchClient: {}, indexName: 'a' }, /no search method/],
    [`algolia://APP?key=${KEY}&${host}`, /an index/],
    [`algolia://APP/posts?${host}`, /search-only key/],
    [`algolia://APP/posts?${KEY}&${host}`, /unknown parameter/],
    [`github:ada?${hosts}`, /owner and a repository/],
    [`github:ada/site?token=${KEY}&${hosts}`, /unknown parameter "token"/],
    [`github:ada/site?url=/{file}&${hosts}`, /url rule/],
  ]) {
    const { code, message } = await openIndex(source).catch((error) => error);
    assert.equal(code, 'option');
    assert.match(message, cure);
    assert.ok(!message.includes(KEY));
  }
});

test('a file that looks like a search API is read as a file', async (t) => {
  const reply = { query: '', per_page: 20, results: [{ title: 'Saved', url: '/a' }] };
  const server = await serve({ '/api/search': reply });
  t.after(server.close);
  const { hits, supports } = await (await openIndex(`${server.url}/api/search`)).search('saved');
  assert.deepEqual([hits.length, supports], [1, undefined]);
});

test("Algolia's next host is tried after a 5xx and then kept, but not after a 4xx", async (t) => {
  const [first, second] = [await start(t), await start(t)];
  const source = `${first.source}&host=${second.url}`;
  first.fault = { status: 403 };
  await assert.rejects(openIndex(source), /HTTP 403/);
  assert.equal(second.requests.length, 0);

  first.reset().fault = { status: 502 };
  assert.equal((await (await openIndex(source)).search('frost')).total, 11);
  assert.equal(first.requests.length, 1);

  const [nearest, ...spares] = hostsOf('APP');
  assert.equal(nearest, 'https://APP-dsn.algolia.net');
  assert.deepEqual(
    spares.sort(),
    [1, 2, 3].map((n) => `https://APP-${n}.algolianet.com`),
  );
});

test('a cluster says which fields it has, and how far its pages go', async (t) => {
  const index = await openIndex((await start(t, algolia(undefined, 20))).source);
  const types = (await index.describe()).map(({ name, type }) => `${name} ${type}`);
  assert.deepEqual(types, ['section text', 'tags text', 'price number', 'date date']);
  const { total, page, pages, hits } = await index.search({ page: 4 });
  assert.deepEqual([index.size, total, page, pages, hits.length], [48, 48, 2, 2, 10]);
});

test('the parts of a long record are one hit, and a minus sign excludes nothing', async (t) => {
  const part = { title: 'Long', url: '/long/', tags: ['-1'] };
  const records = [
    { ...part, content: 'A word first.' },
    { ...part, content: 'A word later.' },
    { title: 'Other', url: '/other/', content: 'A word.', tags: ['2'] },
  ];
  const index = await openIndex((await start(t, algolia(records))).source, { baseUrl });
  const { total, hits } = await index.search({ query: 'word', filters: { Tags: '-1' } });
  assert.deepEqual([total, hits[0].url], [1, `${baseUrl}long/`]);
});

test('text that was synced comes back as it was shown', async (t) => {
  const page = { title: 'On &amp;lt;', url: '/lt/', content: 'Write &amp;lt; for a &lt;b&gt;.' };
  const [dataset] = await readSources([page]);
  const { records } = await readLocalIndex({ dataset, options: {}, problems: [] });
  const index = await openIndex((await start(t, algolia([...records.values()]))).source);
  const [{ title, snippet }] = (await index.search('write')).hits;
  assert.deepEqual([title, textOf(snippet)], ['On &lt;', '[Write] &lt; for a <b>.']);
});

const site = usePages({ '/index.json': posts });

test("the manual's listeners log a miss and a choice", async () => {
  const [, listeners] = /## Logging[^]*?```js([^]*?)```/.exec(
    readFileSync('docs/back-ends.md', 'utf8'),
  );
  const page = await site.open(`<script type="module" src="/sitesift/site-search.js"></script>
    <site-search src="/index.json"></site-search><script>${listeners}</script>`);
  const entries = await page.$eval('site-search', async (element) => {
    const sent = [];
    navigator.sendBeacon = (_, body) => sent.push(JSON.parse(body));
    element.addEventListener('sitesift-select', (event) => event.preventDefault());
    await element.search('xylophone');
    document.dispatchEvent(new Event('visibilitychange'));
    await element.search('unsafe');
    element.shadowRoot.querySelector('a').click();
    return sent;
  });
  assert.deepEqual(entries, [
    { query: 'xylophone', total: 0, miss: true },
    { query: 'unsafe', total: 1, miss: false },
    { query: 'unsafe', chosen: site.server.url + posts[2].url },
  ]);
});

test('a search API that lists no sections offers no such facet', async (t) => {
  const reply = { results: [], total: 0, page: 1, per_page: 20, total_pages: 0, query: '' };
  const service = await start(t, ({ searchParams }) =>
    searchParams.has('action') ? { sections: [] } : reply,
  );
  const index = await openIndex(`${service.url}/api/search`);
  const { facets, supports } = await index.search({ query: 'garden', facets: ['section'] });
  assert.deepEqual([facets, supports.facets], [{}, []]);
});
