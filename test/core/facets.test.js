import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { check, productFilters, productSort, products } from './arbitraries.js';
import { indexOf, placeOf } from './helpers.js';

const key = (value) => String(value).toLowerCase();
const scaled = (field, value) => (field === 'price' ? Number(value) : value);

function valuesOf(record, field) {
  const values = [record[field]].flat().filter((value) => value !== '' && (value ?? null) !== null);
  const withParents = (path) =>
    path.split(' > ').map((_, i, all) => all.slice(0, i + 1).join(' > '));
  return [...new Set(field === 'shelf' ? values.flatMap(withParents) : values)];
}

function passes(record, field, filter = []) {
  const has = (wanted) => valuesOf(record, field).some((value) => key(value) === key(wanted));
  if (Array.isArray(filter)) return filter.length === 0 || filter.some(has);
  if (filter.all) return filter.all.every(has);
  const { min, max } = filter;
  if (min === undefined && max === undefined) return true;
  return valuesOf(record, field).some(
    (value) => !(scaled(field, value) < min || scaled(field, value) > max),
  );
}

function compareBy(sort) {
  const [field, direction] = sort.split(':');
  const collator = new Intl.Collator('en', { numeric: true });
  return (a, b) => {
    const [[x], [y]] = [valuesOf(a, field), valuesOf(b, field)];
    if (x === undefined || y === undefined) return (x === undefined) - (y === undefined);
    const order = field === 'price' ? x - y : collator.compare(key(x), key(y));
    return direction === 'asc' ? order : -order;
  };
}

for (const mode of ['ranked', 'substring', 'fuzzy']) {
  test(`totals, counts, bounds and order match brute force in ${mode} mode`, () =>
    check(
      200,
      products,
      productFilters,
      productSort,
      fc.constantFrom('', 'plan'),
      async (records, filters, sort, query) => {
        const { search, order } = await indexOf(records, { mode });
        const facets = ['brand', 'sizes', 'shelf', 'sold'];
        const result = await search(query, { filters, sort, facets, ranges: ['price', 'date'] });

        const matches = (await order(query)).map((place) => records[place]);
        const passing = (except) =>
          matches.filter((record) =>
            Object.entries(filters).every(
              ([field, filter]) =>
                (field === except && !filter?.all) || passes(record, field, filter),
            ),
          );
        const expected = passing().sort(compareBy(sort));
        assert.equal(result.total, expected.length);
        assert.deepEqual(
          result.hits.map((hit) => records[placeOf(hit)]),
          expected,
        );

        for (const field of facets) {
          const selected = (filters[field]?.all ?? filters[field] ?? []).map(key);
          const counts = Object.fromEntries(selected.map((value) => [value, 0]));
          for (const value of passing(field).flatMap((record) => valuesOf(record, field))) {
            counts[key(value)] = (counts[key(value)] ?? 0) + 1;
          }
          const listed = result.facets[field];
          assert.deepEqual(
            Object.fromEntries(listed.map(({ value, count }) => [key(value), count])),
            counts,
          );
          assert.ok(listed.every((item) => item.selected === selected.includes(key(item.value))));
          assert.ok(listed.every(({ count }, i) => i === 0 || count <= listed[i - 1].count));
        }
        for (const [field, { min, max, histogram }] of Object.entries(result.ranges)) {
          const values = passing(field)
            .flatMap((record) => valuesOf(record, field).map((value) => scaled(field, value)))
            .sort((a, b) => (a < b ? -1 : 1));
          assert.deepEqual([min, max], [values[0] ?? null, values.at(-1) ?? null]);
          assert.equal(
            histogram.reduce((sum, count) => sum + count, 0),
            values.length,
          );
        }
      },
    ));
}

describe('values', () => {
  test('keep their type and their commonest spelling', async () => {
    const { search } = await indexOf([
      { title: 'a', tool: 'go', year: 0, free: false },
      { title: 'b', tool: 'Go' },
      { title: 'c', tool: 'Go' },
    ]);
    const { facets } = await search('', {
      facets: ['tool', 'year', 'free'],
      filters: { year: '0' },
    });
    assert.deepEqual(facets, {
      tool: [{ value: 'Go', count: 1, selected: false }],
      year: [{ value: 0, count: 1, selected: true }],
      free: [{ value: false, count: 1, selected: false }],
    });
  });

  test('sort as the language does', async () => {
    const titles = ['Zon', 'Älg', 'Apa'];
    const sorted = async (lang) =>
      (await indexOf(titles, { lang })).order('', { sort: 'title:asc' });
    assert.deepEqual(
      [await sorted('sv'), await sorted('de')],
      [
        [2, 0, 1],
        [1, 2, 0],
      ],
    );
  });

  test('that are no numbers sort after the numbers, either way', async () => {
    const { order } = await indexOf(
      [null, 'on request', 3, 20, 1, 7, 9].map((price) => ({ title: 't', price })),
    );
    assert.deepEqual(await order('', { sort: 'price:asc' }), [4, 2, 5, 6, 3, 1, 0]);
    assert.deepEqual(await order('', { sort: 'price:desc' }), [3, 6, 5, 2, 4, 1, 0]);
  });

  test('are described', async () => {
    const { index } = await indexOf([{ title: 'a', 'Unit price': '3' }, { title: 'b' }]);
    const fields = await index.describe();
    const { type, filled, distinct } = fields.find(({ name }) => name === 'Unit price');
    assert.deepEqual([type, filled, distinct], ['number', 1, 1]);
  });
});

describe('requests', () => {
  const books = [{ title: 'a', price: 1, date: '2020-01-01' }, 'b', 'c'];

  test('a page past the end is the last', async () => {
    const { page, pages, hits } = await (await indexOf(books)).search('', { page: 9, limit: 2 });
    assert.deepEqual([page, pages, hits.length], [2, 2, 1]);
  });

  test('a field that no record has is named in a warning', async () => {
    const { total, warnings } = await (
      await indexOf(books)
    ).search('', { filters: { colour: 'red' } });
    assert.deepEqual([total, warnings], [0, ['No record has a field "colour".']]);
  });

  for (const [request, message] of [
    [{ sort: 'price' }, /Cannot sort by "price"/],
    [{ page: 0 }, /"page" is 0/],
    [{ limit: 'many' }, /"limit" is many/],
    [{ facets: 'price' }, /"facets" as a list/],
    [{ filters: { price: { max: 'cheap' } } }, /"price" is "cheap". Give a number/],
    [{ filters: { price: { lte: 3 } } }, /has "lte"/],
    [{ filters: { date: { min: 'May' } } }, /YYYY-MM-DD/],
  ]) {
    test(`${JSON.stringify(request)} is refused`, async () => {
      const { search } = await indexOf(books);
      await assert.rejects(search('', request), { name: 'SitesiftError', code: 'option', message });
    });
  }

  test('bad options are refused', async () => {
    await assert.rejects(openIndex([], { mode: 'regex' }), /no mode "regex"/);
    await assert.rejects(openIndex([], { synonyms: ['a', 'b'] }), /"synonyms" as lists/);
  });

  test('an empty index answers', async () => {
    const { total, pages, page } = await (await openIndex([])).search({ query: 'any word' });
    assert.deepEqual([total, pages, page], [0, 0, 1]);
  });

  test('a signal cancels the build and the search', async () => {
    const building = new AbortController();
    const opening = openIndex(books.slice(0, 1), { signal: building.signal });
    building.abort();
    await assert.rejects(opening, { name: 'AbortError' });

    const searching = new AbortController();
    const answer = (await indexOf(books)).search('a', { signal: searching.signal });
    searching.abort();
    await assert.rejects(answer, { name: 'AbortError' });
  });
});
