import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shows, usePages } from '../support/pages.js';

const BOOKS = [
  { title: 'Anchor', url: '/a', author: 'Ada', price: 0, inStock: false },
  { title: 'Bridge', url: '/b', author: 'Ada', price: 20, inStock: true },
  { title: 'Candle', url: '/c', author: 'Ben', price: 9, inStock: true },
];
const ALL = ['Anchor', 'Bridge', 'Candle'];

const moduleUsing = (path) => `import Alpine from '/node_modules/${path}/dist/module.esm.js';
  import sitesift from '/sitesift/alpine.js';
  Alpine.plugin(sitesift);
  Alpine.start();
  window.Alpine = Alpine;`;

const site = usePages({
  '/books.json': BOOKS,
  '/app.js': moduleUsing('alpinejs'),
  '/csp-app.js': moduleUsing('@alpinejs/csp'),
});

const ALPINE = '<script defer src="/node_modules/alpinejs/dist/cdn.js"></script>';
const CSP_ALPINE = '<script defer src="/node_modules/@alpinejs/csp/dist/cdn.js"></script>';
const CLASSIC = '<script defer src="/sitesift/sitesift.iife.js"></script>';
const MODULE = '<script type="module" src="/app.js"></script>';
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`;

const catalogue = (options = '', more = '') => `
  <div id="root" x-data="siteSearch({ src: '/books.json', facets: ['author'], ranges: ['price'], ${options || 'limit: 10'} })">
    <input id="query" x-model="query">
    <input id="max" x-model="filters.price.max">
    <input id="ben" type="checkbox" value="Ben" x-model="filters.author">
    <template x-for="facet in facets.author">
      <button class="author" @click="toggle('author', facet.value)" x-text="facet.value + ' ' + facet.count"></button>
    </template>
    <button id="clear" @click="clear()">Clear</button>
    <template x-for="hit in hits"><a :href="hit.url" x-text="hit.title"></a></template>
    ${more}
  </div>`;

const run = (page, expression) =>
  page.evaluate(`Alpine.evaluate(document.querySelector('#root'), ${JSON.stringify(expression)})`);

const setUps = {
  'sitesift before Alpine': CLASSIC + ALPINE,
  'Alpine deferred, then sitesift': ALPINE + CLASSIC.replace('defer', ''),
  'Alpine started before sitesift': ALPINE + CLASSIC,
  'a module': MODULE,
  'the CSP build by script tag': POLICY + CLASSIC + CSP_ALPINE,
  'the CSP build as a module': POLICY + MODULE.replace('app', 'csp-app'),
};
for (const [name, scripts] of Object.entries(setUps)) {
  test(`siteSearch works with ${name}`, async () => {
    const page = await site.open(scripts + catalogue());
    await shows(page, 'a', ALL);
    // Alpine itself reports the names that it could not find before the plugin came.
    if (name.includes('started')) page.problems.length = 0;

    await page.type('#max', '10');
    await shows(page, '.author', ['Ada 1', 'Ben 1']);
    await page.click('#ben');
    await shows(page, 'a', ['Candle']);
    await page.click('.author');
    await shows(page, 'a', ['Anchor', 'Candle']);
    await page.click('#clear');
    await shows(page, 'a', ALL);
    assert.deepEqual(await page.evaluate('[max.value, ben.checked]'), ['', false]);
    await page.type('#query', 'brid');
    await shows(page, 'a', ['Bridge']);
    assert.deepEqual(page.problems, []);
  });
}

test('filters can be set, changed in place or replaced', async () => {
  const page = await site.open(MODULE + catalogue());
  const steps = [
    ['filters.price = { max: 15 }', ['Anchor', 'Candle']],
    ["filters.author.push('Ada')", ['Anchor']],
    ['filters = { inStock: true }', ['Bridge', 'Candle']],
    ["sort = 'price:asc'", ['Candle', 'Bridge']],
    ["toggle('price', 20)", ['Bridge']],
  ];
  for (const [expression, titles] of steps) {
    await run(page, expression);
    await shows(page, 'a', titles);
  }
  assert.deepEqual(page.problems, []);
});

test('the page stays within bounds, and starts again at a new filter', async () => {
  const page = await site.open(MODULE + catalogue('limit: 1', '<i x-text="page"></i>'));
  const steps = [
    ['page = 9', '3', 'Candle'],
    ['page++', '3', 'Candle'],
    ["toggle('author', 'Ada')", '1', 'Anchor'],
    ['page--', '1', 'Anchor'],
  ];
  for (const [expression, number, title] of steps) {
    await run(page, expression);
    await shows(page, 'a, i', [title, number]);
  }
});

test('records are not proxied, even when they come from Alpine state', async () => {
  const page = await site.open(`${MODULE}<script>const books = ${JSON.stringify(BOOKS)}</script>
    <div x-data="{ list: books }"><div x-data="siteSearch({ data: list })">
      <template x-for="hit in hits"><b x-text="books.includes(hit.record)"></b></template>
    </div></div>`);
  await shows(page, 'b', ['true', 'true', 'true']);
});

test('the state can be spread into a larger one, and read a JSON child', async () => {
  const page = await site.open(`${MODULE}
    <div id="root" x-data="{ ...siteSearch({ facets: 'author' }), open: true }">
      <script type="application/json">${JSON.stringify(BOOKS)}</script>
      <template x-for="hit in hits"><a x-text="hit.title"></a></template>
    </div>`);
  await run(page, "toggle('author', 'Ben')");
  await shows(page, 'a', ['Candle']);
});

test('a failure is in error, and retry recovers', async () => {
  const markup = catalogue("src: '/late.json'", '<p x-text="loading ? `…` : error?.code"></p>');
  const page = await site.open(MODULE + markup);
  await shows(page, 'p', ['http']);
  site.server.routes['/late.json'] = BOOKS;
  await run(page, 'retry()');
  await shows(page, 'a', ALL);
});

test('urlState follows the address until the component is destroyed', async () => {
  const page = await site.open(MODULE + catalogue('urlState: true'), '?ref=x&price=..10');
  await shows(page, 'a', ['Anchor', 'Candle']);
  await page.click('#ben');
  await shows(page, 'a', ['Candle']);
  assert.equal(await page.evaluate('location.search'), '?ref=x&author=Ben&price=..10');
  await page.goBack();
  await shows(page, 'a', ['Anchor', 'Candle']);
  assert.deepEqual(await page.evaluate('[max.value, ben.checked]'), ['10', false]);

  await page.evaluate('window.state = Alpine.$data(root); root.remove()');
  await page.goForward();
  await page.evaluate("state.query = 'bridge'");
  assert.deepEqual(await page.evaluate('[state.filters.author.length, state.total]'), [0, 2]);
});

test('a select and match-all checkboxes bind, also to what the address holds', async () => {
  const page = await site.open(
    `${MODULE}<div x-data="siteSearch({
      src: '/books.json', urlState: true, filters: { author: '', price: { all: [] } } })">
      <select id="menu" x-model="filters.author"><option></option><option>Ada</option></select>
      <input id="free" type="checkbox" value="0" x-model="filters.price.all">
      <template x-for="hit in hits"><a x-text="hit.title"></a></template>
    </div>`,
    '?author=Ada',
  );
  await shows(page, 'a', ['Anchor', 'Bridge']);
  assert.equal(await page.evaluate('menu.value'), 'Ada');
  await page.select('#menu', '');
  await page.click('#free');
  await shows(page, 'a', ['Anchor']);
  assert.equal(await page.evaluate('location.search'), '?price=all:0');
});

test("x-model.fill takes a list's query from the address", async () => {
  const page = await site.open(
    `${CLASSIC + ALPINE}<div x-data="{ text: '' }"><output x-text="text"></output>
      <filter-list src="/books.json" url-state x-model.fill="text"></filter-list></div>`,
    '?q=candle',
  );
  await shows(page, 'output, [part~=title]', ['candle', 'Candle']);
});

test('the module loads no Lit', async () => {
  const page = await site.open(MODULE + catalogue());
  await shows(page, 'a', ALL);
  const scripts = await page.evaluate(() => {
    const urls = performance.getEntriesByType('resource').map(({ name }) => name);
    const own = urls.filter((url) => url.includes('/sitesift/'));
    return Promise.all(own.map(async (url) => (await fetch(url)).text()));
  });
  assert.ok(scripts.length > 1 && !scripts.join().includes('lit-html'));
});

for (const tag of ['filter-list', 'site-search']) {
  for (const [order, scripts] of Object.entries({
    before: ALPINE + CLASSIC,
    after: CLASSIC + ALPINE,
  })) {
    test(`x-model binds <${tag}> both ways, with Alpine ${order} it`, async () => {
      const page = await site.open(`${scripts}
        <div id="root" x-data="{ text: 'anchor', inputs: 0 }">
          <${tag} src="/books.json" x-model="text" @input="inputs++"></${tag}>
          <output x-text="text + inputs"></output>
        </div>`);
      await shows(page, '[part~=title]', ['Anchor']);
      await run(page, "text = ''");
      await page.type(`${tag} >>> [part~=input]`, 'can');
      await shows(page, 'output, [part~=title]', ['can3', 'Candle']);
      await run(page, "text = 'bridge'");
      await shows(page, 'output, [part~=title]', ['bridge3', 'Bridge']);
      await page.$eval(tag, (element) => void element.search('anchor'));
      await shows(page, 'output, [part~=title]', ['anchor4', 'Anchor']);
      assert.deepEqual(page.problems, []);
    });
  }
}

const drivers = {
  'an attribute': ':filters="chosen"',
  'a property': 'x-effect="$el.filters = chosen"',
};
for (const [name, binding] of Object.entries(drivers)) {
  test(`state drives an element through ${name} and follows it, without a loop`, async () => {
    const page = await site.open(`${CLASSIC + ALPINE}
      <div id="root" x-data="{ chosen: { author: ['Ben'] }, results: 0 }">
        <filter-list src="/books.json" facets="author" ${binding}
          @sitesift-results="chosen = $el.filters; results++"></filter-list>
        <output x-text="chosen.author + ' ' + results"></output>
      </div>`);
    await shows(page, '[part~=title]', ['Candle']);
    await run(page, "results = 0; chosen.author.push('Ada')");
    await shows(page, 'output, [part~=title]', ['Ben,Ada 1', ...ALL]);
    await page.click('filter-list >>> input[value=Ben]');
    await shows(page, 'output, [part~=title]', ['Ada 2', 'Anchor', 'Bridge']);
  });
}

test('the state has related records and the correction, and the ranking can be steered', async () => {
  const more = `<template x-for="hit in related"><i x-text="hit.title + ' lacks ' + hit.missing"></i></template>
    <b x-show="correction" x-text="correction?.query" @click="query = correction.asTyped"></b>`;
  const options =
    "pins: [{ query: 'anchor bridge', urls: ['/c'] }], boosts: [{ where: { url: '/b' }, by: 2 }]";
  const page = await site.open(MODULE + catalogue(options, more));
  await shows(page, 'a', ['Bridge', 'Anchor', 'Candle']);
  await run(page, "query = 'anchor bridge'");
  await shows(page, 'a', ['Candle']);
  await shows(page, 'i', ['Bridge lacks anchor', 'Anchor lacks bridge']);
  await run(page, "query = 'cadnle'");
  await shows(page, 'b', ['candle']);
  await page.click('b');
  await shows(page, 'a', []);
  assert.deepEqual([await run(page, 'correction'), page.problems], [null, []]);
});
