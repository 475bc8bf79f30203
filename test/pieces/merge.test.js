import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import * as any from '../core/arbitraries.js';
import { textOf } from '../core/helpers.js';
import { serve } from '../support/server.js';
import { deploy, filesOf } from './helpers.js';

const server = await serve();
after(() => server.close());

const manifestOf = (name) => `${server.url}/${name}/manifest.json`;

/** Publishes each site's records in pieces. */
async function publish(sites, options) {
  const files = {};
  for (const [name, records] of Object.entries(sites)) {
    Object.assign(files, await filesOf(records, options, `/${name}/`));
  }
  deploy(server, files);
}

const linked = (records, name) =>
  records.map((record, at) => ({ ...record, url: `${server.url}/${name}/${at}/` }));
const titlesOf = async (index, request) => (await index.search(request)).hits.map((it) => it.title);

test('two manifests and some records match, count and sort as one file of them all does', async () => {
  const sites = fc.sample(any.plainRecords, { seed: 7, numRuns: 9 });
  const [a, b, c] = ['a', 'b', 'c'].map((name, at) =>
    linked(sites.slice(at * 3, at * 3 + 3).flat(), name),
  );
  await publish({ a, b });
  const merged = await openIndex([manifestOf('a'), manifestOf('b'), c]);
  const whole = await openIndex([...a, ...b, ...c]);
  assert.equal(merged.size, whole.size);
  assert.deepEqual(await merged.describe(), await whole.describe());

  await any.check(60, any.queryTree, async (tree) => {
    const request = { query: any.queryText(tree), facets: ['tags'], ranges: ['date'], limit: 999 };
    const [ours, theirs] = [await merged.search(request), await whole.search(request)];
    assert.deepEqual([ours.facets, ours.ranges], [theirs.facets, theirs.ranges]);
    const byUrl = ({ hits }) => new Map(hits.map((hit) => [hit.url, hit]));
    assert.deepEqual([...byUrl(ours).keys()].sort(), [...byUrl(theirs).keys()].sort());
    for (const { url, score, titleParts } of theirs.hits) {
      assert.deepEqual(byUrl(ours).get(url).titleParts, titleParts);
      // Only the mean lengths differ, and which pages are ranked again by proximity.
      if (theirs.total <= 30) assert.ok(Math.abs(byUrl(ours).get(url).score - score) <= score / 50);
    }
  });
  const sorted = { sort: 'date:desc', filters: { date: { max: '2020-01-07' } }, limit: 999 };
  assert.deepEqual(await titlesOf(merged, sorted), await titlesOf(whole, sorted));
});

test('each site may have fields of its own, in any order', async () => {
  await publish({ a: [{ title: 'Owls', maker: 'Ada Night', colour: 'grey brown', price: 5 }] });
  const records = [{ title: 'Bats', colour: 'brown', maker: 'Ben Night', habitat: 'caves' }];
  const index = await openIndex([manifestOf('a'), records]);
  assert.deepEqual(
    await titlesOf(index, { query: 'maker:night colour:brown', sort: 'title:asc' }),
    ['Bats', 'Owls'],
  );
  assert.deepEqual(await titlesOf(index, 'maker:"ben night"'), ['Bats']);
  assert.deepEqual(await titlesOf(index, 'habitat:caves'), ['Bats']);
  assert.deepEqual(await titlesOf(index, 'maker:brown'), []);
  assert.deepEqual(await titlesOf(index, { filters: { price: { min: 1 } } }), ['Owls']);
});

test('what one source does not store is not shown because another does', async () => {
  await publish({ a: [{ title: 'Owls', content: 'An open recipe.' }] });
  const records = [{ title: 'Bats', content: 'A secret recipe.' }];
  const fields = { content: { store: false } };
  const { hits, warnings } = await (
    await openIndex([manifestOf('a'), records], { fields })
  ).search('recipe');
  assert.deepEqual(hits.map(({ snippet }) => textOf(snippet)).sort(), ['', 'An open recipe.']);
  assert.deepEqual(warnings, []);
});

test('a source that fails leaves a warning, and one site may deploy anew', async () => {
  const a = [{ title: 'Owls' }];
  await publish({ a, b: [{ title: 'Bats' }] });
  const index = await openIndex(['a', 'b', 'b', 'gone'].map(manifestOf));
  assert.equal(index.size, 2);
  await publish({ a, b: [{ title: 'Barn owls' }, { title: 'Mice' }] });
  const { hits, warnings } = await index.search('owls');
  assert.deepEqual([hits.map(({ title }) => title), index.size], [['Owls', 'Barn owls'], 3]);
  assert.match(warnings.join(), /gone.*HTTP 404/);
});
