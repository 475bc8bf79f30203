import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { everywhere, inMemory, inPieces, titlesOf } from './support.js';

const page = (title, url, more) => ({ title, url, content: 'the tide table', ...more });
const site = [
  page('Notes', '/archive/one/', { section: 'news', stars: 1 }),
  page('Post', '/blog/post/', { section: 'blog', stars: 5 }),
  page('Guide', '/docs/guide/', { section: 'docs', stars: 4 }),
  page('Log', '/archive/', { section: 'news', stars: 2 }),
];
const docs = { where: { section: 'docs' }, by: 2 };
const orderWith = async (boosts, query = 'tide') =>
  (await (await everywhere(site, { boosts }))(query)).hits;

describe('boosts', () => {
  test('multiply the final score, proximity included, and each other', async () => {
    const [plain] = (await (await everywhere(site))('tide table')).scores;
    const search = await everywhere(site, {
      boosts: [docs, { where: { stars: { min: 4 } }, by: 4 }],
    });
    const { hits, scores, total } = await search('tide table');
    assert.deepEqual([hits, total], [['Guide', 'Post', 'Notes', 'Log'], 4]);
    assert.deepEqual(scores, [8 * plain, 4 * plain, plain, plain]);
    assert.deepEqual((await search('tide table')).scores, scores);
  });

  test('demote below 1, and order a blank query', async () => {
    for (const query of ['tide', '']) {
      const boosts = [docs, { where: { section: ['news'] }, by: 0.5 }];
      assert.deepEqual(await orderWith(boosts, query), ['Guide', 'Post', 'Notes', 'Log']);
    }
    assert.equal((await orderWith([{ where: { stars: 1 }, by: 0 }])).at(-1), 'Notes');
  });

  test('choose the pages that are rescored', async () => {
    const many = Array.from({ length: 80 }, (_, n) => page(`P${n}`, `/${n}/`, { n }));
    const search = await everywhere(many, { boosts: [{ where: { n: 79 }, by: 2 }] });
    const { hits, scores } = await search('tide table');
    assert.deepEqual([hits[0], scores[0]], ['P79', 2 * scores[1]]);
  });

  test('work in every mode, and only break the ties of a sort', async () => {
    for (const mode of ['substring', 'fuzzy']) {
      const index = await inMemory(site, { mode, boosts: [docs] });
      assert.equal((await titlesOf(index, { query: 'tide' }))[0], 'Guide', mode);
    }
    const search = await everywhere(site, { boosts: [{ where: { stars: 2 }, by: 9 }] });
    assert.deepEqual((await search('', { sort: 'section:asc' })).hits, [
      'Post',
      'Guide',
      'Log',
      'Notes',
    ]);
  });

  test('name a page, a folder, or all but a folder by url', async () => {
    const by = (url, by) => orderWith([{ where: { url }, by }]);
    assert.deepEqual(await by('/archive/*', 0.5), ['Post', 'Guide', 'Notes', 'Log']);
    assert.deepEqual(await by(['/archive'], 2), ['Log', 'Notes', 'Post', 'Guide']);
    assert.deepEqual(await by({ not: ['/archive/*', '/blog/p*'] }, 2), [
      'Guide',
      'Notes',
      'Post',
      'Log',
    ]);
    const mounted = site.map((record) => ({ ...record, url: `/repo${record.url}` }));
    const search = await everywhere(mounted, { boosts: [{ where: { url: '/docs/*' }, by: 2 }] });
    assert.equal((await search('tide')).hits[0], 'Guide');
  });

  test('warn of a field or a folder that is not there', async () => {
    const boosts = [
      { where: { colour: 'red' }, by: 2 },
      { where: { url: '/gone/*' }, by: 2 },
    ];
    const { warnings, total } = await (await everywhere(site, { boosts }))('tide');
    assert.match(warnings.join(), /"colour", but no record has.*\/gone\/\*, but no page/);
    assert.equal(total, 4);
  });

  test("of the page add to the manifest's, and the same one counts once", async () => {
    const scoreWith = async (boosts) => {
      const { index } = await inPieces(site, { boosts }, { boosts: [docs] });
      const { hits } = await index.search({ query: 'tide' });
      return hits[0].score / hits[1].score;
    };
    assert.equal(await scoreWith([{ where: { stars: 4 }, by: 4 }]), 8);
    assert.equal(await scoreWith([docs]), 2);
  });

  test('may be bounded by a Date, also in a manifest', async () => {
    const dated = site.map((record, at) => ({ ...record, date: `202${at}-01-01` }));
    const boosts = [{ where: { date: { min: new Date('2023-01-01') } }, by: 2 }];
    assert.equal((await (await everywhere(dated, { boosts }))('tide')).hits[0], 'Log');
  });
});

test('a bad rule is refused by name, before anything is fetched', async () => {
  const fetch = () => assert.fail('fetched');
  for (const [options, message] of [
    [{ boosts: docs }, /boosts is not valid. Give a list/],
    [{ boosts: [null] }, /boosts\[0\] is not/],
    [{ boosts: [docs, { by: 2 }] }, /boosts\[1\]\.where/],
    [{ boosts: [{ ...docs, by: '2' }] }, /boosts\[0\]\.by/],
    [{ boosts: [{ ...docs, by: -1 }] }, /boosts\[0\]\.by/],
    [{ boosts: [{ ...docs, weight: 1 }] }, /\.weight is not valid. Use where and by/],
    [{ boosts: [{ where: { stars: { over: 1 } }, by: 2 }] }, /where.*"over"/],
    [{ boosts: [{ where: { url: { min: 1 } }, by: 2 }] }, /where\.url/],
    [{ pins: [{ query: ' ', urls: ['/'] }] }, /pins\[0\]\.query/],
    [{ pins: [{ query: 'a', urls: '/' }] }, /pins\[0\]\.urls/],
    [{ recency: 'yes' }, /recency/],
    [{ recency: -3 }, /recency/],
  ]) {
    const opening = openIndex('https://example.org/index.json', { ...options, fetch });
    await assert.rejects(opening, { name: 'SitesiftError', code: 'option', message });
  }
});

test('a back end warns that the rules have no effect', async () => {
  const backend = { name: 'Shop', supports: {}, search: async () => ({ total: 0, hits: [] }) };
  for (const options of [
    { boosts: [docs] },
    { pins: [{ query: 'a', urls: ['/'] }] },
    { recency: true },
  ]) {
    const { warnings } = await (await openIndex(backend, options)).search();
    assert.match(warnings.join(), /Shop .* no effect/);
  }
});

describe("a record's own searchBoost", () => {
  const withKey = (key, value) => site.with(3, { ...site[3], [key]: value });

  test('multiplies with the others, also written as text', async () => {
    const search = await everywhere(withKey('searchBoost', '4'), { boosts: [docs] });
    const { hits, scores } = await search('tide');
    assert.deepEqual([hits.slice(0, 2), scores[0] / scores[2]], [['Log', 'Guide'], 4]);
  });

  test('is not `weight` or `boost`, which cost no request', async () => {
    for (const key of ['weight', 'boost']) {
      assert.equal((await (await everywhere(withKey(key, 9)))('tide')).hits[0], 'Notes');
      const { index, manifest, requests } = await inPieces(withKey(key, 9));
      await index.search({ query: 'tide' });
      assert.equal(manifest.pageBoosts, undefined);
      assert.ok(!requests.join().includes(manifest.urls));
    }
  });

  test('is neither searched nor offered, and warns if it is no number', async () => {
    const index = await inMemory(withKey('searchBoost', 'highest'));
    const { total, warnings } = await index.search({ query: 'highest' });
    assert.equal(total, 0);
    assert.match(warnings.join(), /"searchBoost", such as "highest" of .*\/archive\//);
    assert.deepEqual(
      (await index.describe()).map(({ name }) => name),
      ['title', 'section', 'stars'],
    );
  });

  test('may come from another key, and does in Material for MkDocs', async () => {
    const own = await inMemory(site, { fields: { searchBoost: 'stars' } });
    assert.deepEqual(await titlesOf(own, { query: 'tide' }), ['Post', 'Guide', 'Log', 'Notes']);
    const material = await inMemory({
      config: { lang: ['en'], pipeline: ['stemmer'] },
      docs: [
        { location: 'a/', title: 'A', text: '<p>tide</p>' },
        { location: 'b/', title: 'B', text: '<p>tide</p>', boost: 2 },
        { location: 'b/#more', title: 'More', text: '<p>sand</p>', boost: 2 },
      ],
    });
    assert.deepEqual(await titlesOf(material, { query: 'tide' }), ['B', 'A']);
  });
});

describe('recency', () => {
  const posts = [
    page('Undated', '/u/'),
    page('Old', '/o/', { date: '1990-01-01' }),
    page('Earlier', '/e/', { date: '2001-05-22' }),
    page('New', '/n/', { date: '2001-06-01' }),
  ];

  test('is off by default, bounded, and counted from the newest date', async () => {
    const plain = await (await everywhere(posts))('tide');
    assert.deepEqual(plain.hits, ['Undated', 'Old', 'Earlier', 'New']);
    const { hits, scores } = await (await everywhere(posts, { recency: 10 }))('tide');
    assert.deepEqual(hits, ['New', 'Earlier', 'Undated', 'Old']);
    assert.deepEqual(
      scores.map((score) => (score / plain.scores[0]).toFixed(3)),
      ['1.100', '1.050', '1.000', '1.000'],
    );
  });

  test('never beats an exact title, and leaves a blank query alone', async () => {
    const search = await everywhere(
      [
        page('Tide', '/a/', { date: '1990-01-01' }),
        page('Tide news', '/b/', { date: '2030-01-01', content: 'tide tide tide' }),
      ],
      { recency: true },
    );
    for (const query of ['tide', ''])
      assert.deepEqual((await search(query)).hits, ['Tide', 'Tide news']);
  });

  test('warns without dates, and the page can turn it off', async () => {
    assert.match(
      (await (await everywhere(site, { recency: true }))('')).warnings.join(),
      /no record has a date/,
    );
    const { index } = await inPieces(posts, { recency: false }, { recency: true });
    assert.equal((await titlesOf(index, { query: 'tide' }))[0], 'Undated');
  });
});
