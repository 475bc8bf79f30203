import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { filler } from './helpers.js';

const pages = Array.from({ length: 150 }, (_, i) => ({
  title: `Page ${i}`,
  content: `${filler(200 + i)} red fox ${filler(i)}`,
}));

test('a query that comes before the index is built gets the same answer as a later one', async () => {
  for (const query of ['', 'red fox', 'paeg 12']) {
    const index = await openIndex(pages);
    const first = await index.search({ query });
    await index.search({ query: 'anything' });
    assert.ok(first.total > 0);
    assert.deepEqual(first, await index.search({ query }));
  }
});

test('pages beyond those that are rescored get their marks', async () => {
  const { hits } = await (await openIndex(pages)).search({ query: 'red fox', page: 5 });
  assert.ok(hits.every(({ snippet }) => snippet.filter(({ match }) => match).length === 2));
});

test('queries that arrive together, or after a cancelled one, are all answered', async () => {
  const records = [{ title: 'Red fox' }, { title: 'Fox red' }];
  const controller = new AbortController();
  const index = await openIndex(records, { signal: controller.signal });
  const cancelled = index.search({ query: 'fox', signal: controller.signal });
  controller.abort();
  const queries = ['red', '"red fox"', ''];
  const results = Promise.all(queries.map((query) => index.search({ query })));
  await assert.rejects(cancelled, { name: 'AbortError' });
  assert.deepEqual(
    (await results).map(({ total }) => total),
    [2, 1, 2],
  );
});

test('a position past 65,535 is kept', async () => {
  const index = await openIndex([{ title: 'Long', content: `${filler(66_000)} red fox` }]);
  const { hits } = await index.search({ query: '"red fox"' });
  assert.deepEqual(hits[0].snippet.at(-1), { text: 'red fox', match: true });
});
