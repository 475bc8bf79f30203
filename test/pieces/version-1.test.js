/** The fixtures were written by the first release. Never write them again: every release must open them. */
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { marked } from '../core/helpers.js';
import { serve } from '../support/server.js';

const server = await serve(
  {},
  {
    folders: {
      '/search/': 'test/fixtures/index-v1',
      '/scripts/': 'test/fixtures/index-v1-scripts',
    },
  },
);
after(() => server.close());
const index = await openIndex(`${server.url}/search/manifest.json`);
const pathOf = ({ url }) => url.slice(server.url.length);

test('every kind of term is found', async () => {
  const expected = {
    '/menu/': ['cafe', 'email', 'serving', 'tags:"hot food"', 'after:2024-05-01'],
    '/dom/': ['element', 'byid', '.net', 'c++', 'pool_size', '2.4.1'],
    '/zh/': ['京大', '喜欢'],
    '/guide/': ['"final deployment"', 'kubrenetes', 'k8s', 'troduct'],
  };
  for (const [path, queries] of Object.entries(expected)) {
    for (const query of queries) {
      assert.deepEqual((await index.search({ query })).hits.map(pathOf), [path], query);
    }
  }
});

test('a hit has its record, its sections and a snippet from far into the page', async () => {
  const [guide] = (await index.search({ query: 'deployment' })).hits;
  assert.deepEqual(
    [marked(guide.snippet), guide.sections.map(pathOf)],
    [['deployment'], ['/guide/#end']],
  );
  const [{ title, date, tags, image, record }] = (await index.search({ query: 'menu' })).hits;
  assert.deepEqual(
    [title, date, tags, image, record.price],
    ['Café menu', '2024-05-01', ['drinks', 'Hot food'], `${server.url}/menu.png`, 0],
  );
});

test('filters, facets and sorts work', async () => {
  const filters = { price: { max: 5 } };
  const { hits, facets } = await index.search({ filters, facets: ['shelf'], sort: 'price:desc' });
  assert.deepEqual(hits.map(pathOf), ['/zh/', '/menu/']);
  assert.deepEqual(
    facets.shelf.map(({ value }) => value),
    ['Food', 'Food > Drinks'],
  );
});

test('letters and digits that version 1 did not fold are found, and marked in place', async () => {
  const scripts = await openIndex(`${server.url}/scripts/manifest.json`);
  for (const [query, paths, marks] of [
    ['リンゴ', ['/ja/', '/ja2/'], ['リンゴ']],
    ['がいど 育て方', ['/ja/'], ['育て方']],
    ['کیک', ['/fa/'], ['کیک']],
    ['خانگي ۱۴۰۲', ['/fa/'], ['خانگی']],
    ['1402', ['/fa/'], []],
    ['सड़क', ['/hi/'], ['सड़क']],
    ['๒๕๖๗ ใหม่', ['/th/'], ['๒๕๖๗', 'ใหม่']],
  ]) {
    const hits = (await scripts.search({ query })).hits.sort((a, b) => (a.url < b.url ? -1 : 1));
    assert.deepEqual([hits.map(pathOf), marked(hits[0].titleParts)], [paths, marks], query);
  }
  const { hits } = await scripts.search({ query: 'otter river' });
  assert.deepEqual(hits.map(pathOf), ['/posts/2024-05-01/', '/about/']);
  assert.deepEqual(marked(hits[1].snippet), ['otter', 'river']);
});
