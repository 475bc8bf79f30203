import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromParams, toParams } from '../../controller/url/list-params.ts';

const EMPTY = { query: '', filters: {}, sort: 'relevance', page: 1 };
const RUNS = { seed: 3, numRuns: 500 };

const write = (state, fields, initial = EMPTY) =>
  new URLSearchParams(
    Object.entries(toParams({ ...EMPTY, ...state }, initial, fields)).flatMap(([name, values]) =>
      values.map((value) => [name, value]),
    ),
  ).toString();

function read(search, fields, initial = EMPTY) {
  const params = new URLSearchParams(search);
  return fromParams((name) => params.getAll(name), initial, fields);
}

// Links in the wild look like these. A row may be added, but never changed.
const STORED = [
  ['q=night+train&sort=price:desc&page=3', { query: 'night train', sort: 'price:desc', page: 3 }],
  ['a=Le+Guin,+U.&a=R%26D', { filters: { a: ['Le Guin, U.', 'R&D'] } }],
  ['a=0&a=false', { filters: { a: ['0', 'false'] } }],
  ['a=-1.5..0', { filters: { a: { min: -1.5, max: 0 } } }],
  ['a=..15', { filters: { a: { max: 15 } } }],
  ['a=2024-01-31..', { filters: { a: { min: '2024-01-31' } } }],
  ['a=all:x&a=all:y', { filters: { a: { all: ['x', 'y'] } } }],
  ['a=is:1..2&a=is:all:x&a=wait..', { filters: { a: ['1..2', 'all:x', 'wait..'] } }],
  ['a=not:x&a=y', { filters: { a: ['not:x', 'y'] } }],
  ['a.not=x&a.not=1..2&a.not=is:y', { filters: { a: { not: ['x', '1..2', 'is:y'] } } }],
  ['a=not:x&a.not=y', { filters: { a: { any: ['not:x'], not: ['y'] } } }],
  ['a=..15&a.not=0', { filters: { a: { max: 15, not: ['0'] } } }],
  ['_page=7', { filters: { page: ['7'] } }],
];

for (const [search, state] of STORED) {
  test(`?${search} is read and written`, () => {
    assert.deepEqual(read(search, ['a', 'page']), { ...EMPTY, ...state });
    assert.equal(write(state, ['a', 'page']), new URLSearchParams(search).toString());
  });
}

test('a field that is called a.not keeps its parameter', () => {
  const filters = { a: { not: ['x'] }, 'a.not': ['y'] };
  assert.equal(write({ filters }, ['a', 'a.not']), 'a.not_=x&a.not=y');
  assert.deepEqual(read('a.not_=x&a.not=y', ['a', 'a.not']).filters, filters);
});

test("a link keeps the tag's own exclusion, unless it says that it was removed", () => {
  const initial = { ...EMPTY, filters: { a: { not: ['x'] } } };
  assert.deepEqual(read('a=y', ['a'], initial).filters, { a: { any: ['y'], not: ['x'] } });
  assert.deepEqual(read('a=y&a.not=', ['a'], initial).filters, { a: ['y'] });
  assert.equal(write({ filters: {} }, ['a'], initial), 'a.not=');
});

const awkward = fc.constantFrom(
  '..',
  '1',
  '.',
  'all:',
  'not:',
  '.not',
  'is:',
  '_',
  'q',
  'page',
  ',',
  '&',
  '%',
  ' ',
);
const text = fc
  .oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }), fc.constant('constructor'))
  .filter((value) => value.trim());
const values = fc.uniqueArray(text, { minLength: 1 });
const bound = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number || 0);
const filter = fc.oneof(
  values,
  values.map((all) => ({ all })),
  values.map((not) => ({ not })),
  fc.tuple(bound, bound).map(([min, max]) => ({ min, max })),
);
const state = fc
  .tuple(fc.oneof(text, fc.constant('')), fc.array(fc.tuple(text, filter)), text)
  .map(([query, filters, field]) => ({
    ...{ query, filters: Object.fromEntries(filters) },
    ...{ sort: `${field}:asc`, page: 1 },
  }));

test('any state comes back from its address, whatever the initial state', () => {
  const roundTrips = (current, initial) => {
    const fields = Object.keys({ ...current.filters, ...initial.filters });
    assert.deepEqual(read(write(current, fields, initial), fields, initial), current);
  };
  fc.assert(fc.property(state, state, roundTrips), RUNS);
});

test('what cannot be understood is ignored', () => {
  const pages = ['page=0', 'page=-1', 'page=1e9', 'page=x'];
  for (const search of [...pages, 'sort=up', 'a=..', 'a=2024-13-45..', 'a=all:', 'b=1']) {
    assert.deepEqual(read(search, ['a']), EMPTY, search);
  }
});
