import assert from 'node:assert/strict';
import { test } from 'node:test';
import { destination } from '../../components/site-search/destination.ts';
import { visitOf } from '../../extension/visit.ts';
import { openIndex } from '../../sources/open-index.ts';

// The only thing that `destination` asks of the page.
globalThis.document = { fragmentDirective: {} };

const PAGE = 'https://example.org/tea/';
const index = await openIndex([
  { title: 'Brewing tea', url: PAGE, content: 'Warm the porcelain pot, a porcelain one.' },
  { title: 'Times', url: `${PAGE}#times`, content: 'I brew green teas for two minutes.' },
  { title: 'Care', url: `${PAGE}#care`, content: 'Rinse the pot.' },
]);
const hitFor = async (query) => (await index.search({ query })).hits[0];

for (const [query, expected] of Object.entries({
  'brewing tea': '',
  'how do I brew tea': '',
  'how do I brew green tea': '#times',
  'tea minutes': '#times',
  'porcelain pot': '#:~:text=the-,porcelain,-pot%2C',
})) {
  test(`"${query}" opens at ${expected || 'the top'}`, async () => {
    assert.equal(destination(await hitFor(query), query), PAGE + expected);
  });
}

test('the extension does not jump from the introduction to a later heading', async () => {
  const hit = await hitFor('porcelain pot');
  assert.equal(hit.sections[0].url, `${PAGE}#care`);
  assert.ok(visitOf(hit).url.startsWith(`${PAGE}#:~:text=`));
});
