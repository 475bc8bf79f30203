import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { PieceLoader } from '../../sources/pieces/loader.ts';
import * as any from '../core/arbitraries.js';
import { serve } from '../support/server.js';
import { deploy, filesOf, largeSite, wordOf } from './helpers.js';

const server = await serve();
after(() => server.close());

/** Opens the records both ways, and returns a function that asserts that both answer alike. */
async function twins(items, options = {}) {
  const records = items.map((item, i) => ({ url: `/${i}/`, ...item }));
  deploy(server, await filesOf(records, options));
  const pieces = await openIndex(`${server.url}/search/manifest.json`);
  const memory = await openIndex(records, { ...options, baseUrl: server.url });
  const answer = async (index, request) => {
    const result = await index.search({ limit: 20, ...request });
    const brief = (hits) => hits.map((hit) => ({ ...hit, record: hit.record.title }));
    return JSON.stringify(
      { ...result, hits: brief(result.hits), related: brief(result.related) },
      null,
      1,
    );
  };
  assert.equal(JSON.stringify(await pieces.describe()), JSON.stringify(await memory.describe()));
  return async (request) =>
    assert.equal(await answer(pieces, request), await answer(memory, request));
}

const several = (arbitrary) => fc.array(arbitrary, { minLength: 8, maxLength: 8 });
const plainQuery = (word) => fc.array(word, { maxLength: 6 }).map((words) => words.join(' '));

test('words, typos and operators give the same hits, scores and snippets', () => {
  const query = fc.oneof(any.queryTree.map(any.queryText), plainQuery(any.typedWord));
  return any.check(25, any.plainRecords, several(query), async (records, queries) => {
    const agree = await twins(records, { synonyms: [['cart', 'hop']] });
    for (const query of queries) await agree({ query });
  });
});

test('so do filters, facets, ranges and sorts', () =>
  any.check(
    25,
    any.products,
    any.productFilters,
    any.productSort,
    async (records, filters, sort) => {
      const agree = await twins(records);
      const request = {
        filters,
        sort,
        facets: ['brand', 'shelf', 'sold'],
        ranges: ['price', 'date'],
      };
      for (const query of ['', 'plan']) await agree({ query, ...request });
    },
  ));

test('so does any text, in another language', () =>
  any.check(25, several(any.wildText), async (texts) => {
    const records = texts.map((text) => ({ title: `créées ${text}`, content: text.repeat(3) }));
    const agree = await twins(records, { lang: 'fr' });
    for (const query of [...texts, 'créer']) await agree({ query });
  }));

test('so does a site of many pieces, with long pages', async () => {
  const agree = await twins(largeSite(300));
  assert.ok(Object.keys(server.routes).length > 150);
  const known = fc.nat(400).map(wordOf);
  const word = fc.oneof(
    known,
    known.map((text) => text.slice(0, 2)),
    known.map((text) => `${text}ab`),
    fc.tuple(known, known).map((pair) => `"${pair.join(' ')}"`),
    fc.tuple(fc.nat(29), fc.nat(11)).map(([page, section]) => `mark${page * 10}x${section}`),
  );
  await any.check(120, plainQuery(word), (query) => agree({ query, facets: ['section'] }));
});

test('so does a site large enough for directories of two levels', async () => {
  const records = Array.from({ length: 1700 }, (_, n) => ({
    title: `n${n}`,
    content: Array.from({ length: 220 }, (_, i) => `${wordOf(n * 220 + i)}${'o'.repeat(20)}`).join(
      ' ',
    ),
  }));
  const agree = await twins(records);
  const address = `${server.url}/search/manifest.json`;
  const { terms, pages } = await (await fetch(address)).json();
  assert.deepEqual(
    [terms.depth, (await new PieceLoader(address, fetch).directory(pages)).depth],
    [1, 1],
  );
  await any.check(25, fc.nat(1700 * 220), (n) => agree({ query: `n${n % 1700} OR ${wordOf(n)}` }));
});

test('so do compounds, accents, symbols and operators that are text', async () => {
  const titles = [
    'Schöne Haustüren',
    'Schon die Tür',
    'Haus ?? mit ❤️',
    'Ein NOT NULL Feld',
    'Flag -Xmx',
    'ねこ 도서관',
  ];
  const agree = await twins(
    titles.map((title) => ({ title, content: `${title} check box` })),
    { lang: 'de' },
  );
  const queries =
    'schön|tuer|haus tür zebra|??|❤️|NOT NULL|-Xmx|ネコ|도석|checkbox|hasutüren'.split('|');
  for (const query of queries) await agree({ query });
});
