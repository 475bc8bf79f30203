import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseControls } from '../../components/filter-list/controls.ts';

const field = (name, type, filled = NaN, distinct = NaN) => ({ name, type, filled, distinct });

test('a field whose counts are unknown gets a control, unless a known count rules it out', async () => {
  const fields = [
    field('author', 'text'),
    field('price', 'number'),
    field('sku', 'text'),
    field('shop', 'text', NaN, 1),
    field('note', 'text', 2, NaN),
    field('colour', 'text', 100, 4),
  ];
  const { facets, ranges } = await chooseControls({}, { size: 100, describe: async () => fields });
  assert.deepEqual([facets, ranges], [['author', 'colour'], ['price']]);
});
