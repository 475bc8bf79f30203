import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStore, openIndex } from '../../entries/core.ts';
import { everywhere, inMemory } from './support.js';

const records = [
  { title: 'A', shelf: ['Fiction > Crime', 'Sale'], stock: 0 },
  { title: 'B', shelf: 'Fiction', stock: 3 },
  { title: 'C', shelf: ['Maps', 'Sale'], stock: 7 },
  { title: 'D' },
];
const search = await everywhere(records);
const passing = async (filters) => (await search('', { filters })).hits.join('');

test('it leaves values out, with those below them, and keeps records that lack the field', async () => {
  assert.equal(await passing({ shelf: { not: ['sale'] } }), 'BD');
  assert.equal(await passing({ shelf: { not: ['Fiction'] } }), 'CD');
  assert.equal(await passing({ shelf: { not: ['Fiction > Crime', 'Maps'] } }), 'BD');
  assert.equal(await passing({ stock: { not: 0 } }), 'BCD');
  for (const not of [[], [''], null, ['Poems']])
    assert.equal(await passing({ shelf: { not } }), 'ABCD');
  assert.equal(await passing({ colour: { not: ['red'] } }), 'ABCD');
});

test('it combines with values and with bounds', async () => {
  assert.equal(await passing({ shelf: { any: ['Fiction', 'Maps'], not: ['Sale'] } }), 'B');
  assert.equal(await passing({ shelf: { all: ['Sale'], not: ['Maps'] } }), 'A');
  assert.equal(await passing({ stock: { min: 1, not: [3] } }), 'C');
  await assert.rejects(passing({ stock: { not: { min: 1 } } }), {
    code: 'option',
    message: /"not"/,
  });
});

test('its own facet is counted without it, and nothing there is selected', async () => {
  const request = { facets: ['shelf', 'stock'] };
  const { facets } = await search('', { ...request, filters: { shelf: { not: ['Sale'] } } });
  assert.deepEqual(facets.shelf, (await search('', request)).facets.shelf);
  assert.deepEqual(facets.stock, [{ value: 3, count: 1, selected: false }]);
});

test('toggling keeps what is left out, unless that is what was chosen', async () => {
  const filters = { shelf: { not: ['Sale', 'Fiction'] } };
  const store = createStore(inMemory(records), { filters });
  const toggled = async (value) => (await store.toggle('shelf', value)).filters;
  assert.deepEqual(await toggled('Maps'), { shelf: { any: ['Maps'], ...filters.shelf } });
  assert.deepEqual(await toggled('Maps'), filters);
  assert.deepEqual(await toggled('Fiction > Crime'), {
    shelf: { any: ['Fiction > Crime'], not: ['Sale'] },
  });
  assert.deepEqual(await toggled('sale'), { shelf: ['Fiction > Crime', 'sale'] });
});

test('a back end refuses it, and is never sent it', async () => {
  const sent = [];
  const index = await openIndex({
    name: 'Shop',
    supports: { facets: ['shelf'], otherFilters: true },
    search: async ({ filters }) => (sent.push(...filters), { total: 0, hits: [] }),
  });
  const refusal = { code: 'option', message: /Shop cannot filter "shelf" with "not"/ };
  await assert.rejects(index.search({ filters: { shelf: { not: ['Sale'] } } }), refusal);
  await index.search({ filters: { shelf: { not: [] } } });
  assert.deepEqual(sent, []);
});
