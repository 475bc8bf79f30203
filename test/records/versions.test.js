import assert from 'node:assert/strict';
import { test } from 'node:test';
import { everywhere, inMemory, titlesOf } from '../ranking/support.js';

const recordsOf = (name, values) => values.map((value) => ({ title: `${value}`, [name]: value }));

/** Each list is in ascending order. */
const FIELDS = [
  ['version', 'text', ['1.2.3', '1.9', '1.10']],
  ['since', 'text', ['1.2.3', '1.9', '1.10', '1.11']],
  ['version', 'text', ['1.1', '1.2', '1.10', '2.0']],
  ['apiVersion', 'text', [1, 1.9, '1.10', 2]],
  ['tag_name', 'text', ['v1.9', '2.2', 'v2.9', 'V2.10', '2.x', '10.0.1+build.5']],
  ['x', 'text', ['1.0.0-alpha', '1.0.0-beta.2', '1.0.0-beta.11', '1.0rc1', '1.0.0', '1.0.1']],
  ['version', 'text', ['6.1.7601', '6.3.9600', '10.0.19045']],
  ['version', 'text', ['9.2.2021', '10.0.19041', '10.1.2020']],
  ['version', 'text', ['9.2.2021', '10.1.2020']],
  ['build', 'text', ['9.2.2021', '10.0.19041', '10.1.2020']],
  ['release', 'text', ['9.2.2021', '10.0.19041', '10.1.2020']],
  ['shipped', 'date', ['13.12.2023', '15.1.24', '14.2.2024']],
  ['price', 'number', ['1.10', '1.9', '12.50']],
  ['conversion', 'number', ['1.10', '1.9']],
  ['version', 'number', [1.1, 1.15, 1.9]],
  ['sold', 'number', ['999', '1.234.567', '12.000.000']],
  ['release', 'date', ['13.12.2023', '1.2.2024', '14.2.2024']],
  ['born', 'date', ['13.12.1799', '1.2.1850']],
];

for (const [name, type, values] of FIELDS) {
  test(`${name}: ${values.join(' < ')} is ${type}`, async () => {
    const index = await inMemory(recordsOf(name, values.toReversed()));
    const { warnings } = await index.search({ sort: `${name}:asc` });
    assert.deepEqual(await titlesOf(index, { sort: `${name}:asc` }), values.map(String));
    assert.deepEqual([(await index.describe()).at(-1).type, warnings], [type, []]);
  });
}

test('what is no version goes last either way, in pieces and merged too', async () => {
  // The first site has only values that could be numbers.
  const search = await everywhere(recordsOf('since', ['1.9', '1.10', '1.1', 'next', '1.2.3']));
  const sorted = async (order) => (await search('', { sort: `since:${order}` })).hits;
  assert.deepEqual(await sorted('asc'), ['1.1', '1.2.3', '1.9', '1.10', 'next']);
  assert.deepEqual(await sorted('desc'), ['1.10', '1.9', '1.2.3', '1.1', 'next']);
});

test('a mistyped price, or the decimal option, leaves numbers as they are', async () => {
  for (const [name, values, fields] of [
    ['price', ['1.9', '1.10', '1.2.3']],
    ['version', ['1.9', '1.10'], { version: { decimal: '.' } }],
  ]) {
    const index = await inMemory(recordsOf(name, values), { fields });
    assert.equal((await titlesOf(index, { sort: `${name}:asc` }))[0], '1.10');
  }
});
