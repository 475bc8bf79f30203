import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { everywhere, fetchFrom, inMemory, inPieces, ORIGIN, titlesOf } from './support.js';

const site = [
  { title: 'Pricing history', url: '/blog/history/', section: 'blog', content: 'old rates' },
  { title: 'Questions', url: '/faq.html', section: 'help', content: 'on pricing and more' },
  { title: 'Plans', url: '/plans/', section: 'shop', content: 'what it takes' },
  { title: 'Café', url: '/café/index.html', section: 'shop', content: 'coffee' },
];
const pins = [{ query: ['pricing', 'Tarif Été', 'rates coffee'], urls: ['/plans/', '/faq.html'] }];
const search = await everywhere(site, { pins });

test('pinned pages come first, in order, once, and count like any hit', async () => {
  const { hits, total, facets, warnings } = await search('pricing', { facets: ['section'] });
  assert.deepEqual([hits, total, warnings], [['Plans', 'Questions', 'Pricing history'], 3, []]);
  assert.deepEqual(
    facets.section.map(({ count }) => count),
    [1, 1, 1],
  );
  assert.deepEqual((await search('pricing', { limit: 1, page: 2 })).hits, ['Questions']);
});

test('the whole query is compared, without case, accents or extra spaces', async () => {
  assert.deepEqual((await search(' tarif   ETE ')).hits, ['Plans', 'Questions']);
  assert.deepEqual((await search('pricing history')).hits, ['Pricing history']);
});

test('they obey filters and sorts', async () => {
  const filters = { section: { not: ['shop'] } };
  assert.deepEqual((await search('pricing', { filters })).hits, ['Questions', 'Pricing history']);
  assert.deepEqual((await search('pricing', { sort: 'title:desc' })).hits, [
    'Questions',
    'Pricing history',
    'Plans',
  ]);
});

test('they answer a query that would be relaxed, unless they are filtered out', async () => {
  const { hits, related, relaxed, total } = await search('rates coffee');
  assert.deepEqual([hits, total, relaxed], [['Plans', 'Questions'], 2, false]);
  assert.deepEqual(related.sort(), ['Café', 'Pricing history']);
  const filtered = await search('rates coffee', { filters: { section: 'blog' } });
  assert.deepEqual([filtered.hits, filtered.relaxed], [['Pricing history'], true]);
});

test('they work in every mode', async () => {
  for (const mode of ['substring', 'fuzzy']) {
    const titles = await titlesOf(await inMemory(site, { mode, pins }), { query: 'pricing' });
    assert.deepEqual(titles, ['Plans', 'Questions', 'Pricing history']);
  }
});

test('a URL may be spelled in any usual way, with or without the base path', async () => {
  const spellings = {
    Plans: [
      '/plans',
      'plans/',
      './plans/index.html',
      'http://localhost:1313/plans/#top',
      '/repo/plans/',
    ],
    Questions: ['/faq', '/faq/', `${ORIGIN}/repo/faq.html`],
    Café: ['/café/', '/caf%C3%A9'],
  };
  const all = Object.values(spellings).flat();
  for (const base of ['', '/repo']) {
    const records = site.map((record) => ({ ...record, url: base + record.url }));
    const find = await everywhere(records, {
      pins: all.map((url, at) => ({ query: `zq${at}`, urls: [url] })),
    });
    for (const [title, urls] of Object.entries(spellings)) {
      for (const url of urls)
        assert.deepEqual((await find(`zq${all.indexOf(url)}`)).hits, [title], url);
    }
  }
});

test('a host, a query string or an anchor tells records apart', async () => {
  const urls = [
    'https://a.example/x/',
    'https://b.example/x/',
    '/i?id=1',
    '/i?id=2',
    '/f/#one',
    '/f/#two',
    '/f/',
  ];
  const records = urls.map((url) => ({ title: url, url }));
  const wanted = [urls[1], urls[3], urls[5], urls[6]];
  const index = await inMemory(records, { group: false, pins: [{ query: 'zzz', urls: wanted }] });
  assert.deepEqual(await titlesOf(index, { query: 'zzz' }), wanted);
});

test('a pin that names no page warns, and takes no page of that name in another folder', async () => {
  const find = await everywhere(site, {
    pins: [{ query: 'zzz', urls: ['/history/', '/blog/plans/'] }],
  });
  const { total, warnings } = await find('zzz');
  assert.deepEqual([total, warnings.length], [0, 2]);
  assert.match(warnings[1], /A pin names \/history\/, but no page/);
});

test('the URLs are fetched only for a pinned query, and again after a failure', async () => {
  const { index, manifest, requests, files } = await inPieces(site, { pins });
  const path = `/search/${manifest.urls}.bin`;
  await index.search({ query: 'coffee' });
  assert.ok(!requests.includes(path));
  const bytes = files[path];
  delete files[path];
  await assert.rejects(index.search({ query: 'pricing' }), { code: 'http' });
  files[path] = bytes;
  assert.equal((await titlesOf(index, { query: 'pricing' }))[0], 'Plans');
});

test('a version 1 index says that it cannot pin, and still boosts by field', async () => {
  const folder = 'test/fixtures/index-v1';
  const files = readdirSync(folder).map((name) => [`/${name}`, readFileSync(`${folder}/${name}`)]);
  const index = await openIndex(`${ORIGIN}/manifest.json`, {
    fetch: fetchFrom(Object.fromEntries(files)),
    pins: [{ query: 'menu', urls: ['/zh/'] }],
    boosts: [{ where: { shelf: 'Food' }, by: 0.5 }],
  });
  const { total, warnings } = await index.search({ query: 'menu' });
  assert.deepEqual([total, warnings.length], [1, 1]);
  assert.match(warnings[0], /older sitesift.*"sitesift index" again/);
  assert.equal((await titlesOf(index)).at(-1), 'Café menu');
});
