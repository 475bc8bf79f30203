import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { needs } from '../support/tools.js';
import { page, Site } from './site.js';

test('searchBoost in the front matter boosts a page, and weight does not', needs('hugo'), async () => {
  const text = 'On the tide.';
  const site = new Site({
    'content/old/_index.md': page({ title: 'Old', cascade: { searchBoost: 0.5 } }),
    'content/old/a.md': page({ title: 'Demoted', weight: 1 }, text),
    'content/b.md': page({ title: 'Weighted', weight: 50, boost: 9 }, text),
    'content/c.md': page({ title: 'Boosted', weight: 99, searchBoost: 2 }, text),
    'content/list.md': page({ title: 'List' }, '{{< filter-list section="old" inline=true >}}'),
  }).build();
  const { hits, warnings } = await (await openIndex(site.json())).search({ query: 'tide' });
  assert.deepEqual(
    hits.map(({ title, score }) => [title, score / hits[1].score]),
    [['Boosted', 2], ['Weighted', 1], ['Demoted', 0.5]],
  );
  assert.deepEqual(warnings, []);
  assert.deepEqual(site.read('list/index.html').match(/searchboost/gi), ['searchBoost']);
});
