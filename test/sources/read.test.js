import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serve } from '../support/server.js';
import { bytesOf, load, pagesOf, refuses, titlesOf } from './support.js';

const owls = { title: 'Owls', url: '/owls/' };
const bats = { title: 'Bats', url: '/bats/' };
const json = JSON.stringify;

const site = await serve({
  '/site/owls.json': [{ title: 'Owls', url: 'owls/' }],
  '/site/bats.json': [bats],
  '/moved.json': (_, response) => response.writeHead(302, { location: '/site/owls.json' }).end(),
  '/page.json': '<!-- built today -->\n<!DOCTYPE html><html><body>Not found</body></html>',
  '/broken.json': '[\n  {"title": "Owls"},\n  {"title": oops}\n]',
  '/names.json': ['/site/owls.json'],
  '/hangs.json': () => {},
  '/cut.json': (_, response) => {
    response.writeHead(200, { 'content-length': 100 }).write('[', () => response.destroy());
  },
  '/huge.json': (_, response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('['),
});
after(() => site.close());

describe('a source', () => {
  const forms = {
    'an array': [owls, bats],
    'JSON text': json([owls, bats]),
    'JSON encoded twice': json(json([owls, bats])),
    bytes: bytesOf(json([owls, bats])),
    'an ArrayBuffer': bytesOf(json([owls, bats])).buffer,
    'a wrapper': { count: 2, labels: ['a'], things: [owls, bats] },
    'a frozen wrapper of JSON text': Object.freeze({ pages: json([owls, bats]) }),
    'a deep wrapper': { site: { title: 'Zoo' }, data: { pages: [owls, bats] } },
    'a wrapper of several lists': { tags: [{ name: 'x' }], pages: [owls], posts: [bats] },
    'a titled wrapper of several lists': { title: 'Zoo', birds: [owls], mammals: [bats] },
    'an object of records': { a: owls, b: bats },
    'an object of records by URL': { '/owls/': { title: 'Owls' }, '/bats/': { title: 'Bats' } },
    'a wrapped object of records': { built: 1, pages: { a: owls, b: bats } },
    'a file of nested lists': json([[owls], [[bats]]]),
    'several arrays': [[owls], [bats]],
    'several wrappers': [{ pages: [owls] }, { items: json([bats]) }],
    'bytes and an object': [bytesOf(json([owls])), { b: bats }],
  };
  for (const [name, source] of Object.entries(forms)) {
    it(`may be ${name}`, async () => {
      assert.deepEqual(await pagesOf(source), [owls, bats]);
      assert.deepEqual((await load(source)).warnings, []);
    });
  }

  it('may be one record, or none', async () => {
    assert.deepEqual(await pagesOf(json(owls)), [owls]);
    for (const empty of [[], '[]', { pages: [] }, { pages: '[]' }, { data: { quotes: [] } }]) {
      assert.deepEqual(await pagesOf(empty), []);
    }
  });

  it('is records, not sources, if they only have lists among their fields', async () => {
    const albums = [{ title: 'Dusk', items: [{ title: 'Track' }] }];
    assert.deepEqual(titlesOf(await load(albums)), ['Dusk']);
    const shoes = [{ model: 'Trail', variants: [{ size: 40 }] }];
    assert.deepEqual(titlesOf(await load(shoes)), ['Trail']);
  });

  it('says which list it read when nothing tells', async () => {
    const zoo = await load({ keepers: [{ name: 'Al' }], cages: [{ name: 'A' }, { name: 'B' }] });
    assert.deepEqual(titlesOf(zoo), ['A', 'B']);
    assert.match(zoo.warnings[0], /"cages" was read, and "keepers" was not/);
  });

  it('is fetched, and its links are relative to where it ended up', async () => {
    const expected = [{ title: 'Owls', url: `${site.url}/site/owls/` }];
    assert.deepEqual(await pagesOf(`${site.url}/moved.json`), expected);
    assert.deepEqual(await pagesOf(new URL('/site/owls.json', site.url)), expected);
    assert.deepEqual(await pagesOf('owls.json', { baseUrl: `${site.url}/site/` }), expected);
  });

  it('merges with others, and one that fails leaves a warning', async () => {
    const sources = ['/site/owls.json', '/gone.json', '/site/bats.json'];
    const merged = await load(sources, { baseUrl: site.url });
    assert.deepEqual(titlesOf(merged), ['Owls', 'Bats']);
    assert.equal(merged.warnings.length, 1);
    assert.match(merged.warnings[0], /gone\.json answered with HTTP 404/);
  });

  it('skips a bad record with a warning, and an empty one without', async () => {
    const dirty = await load(['oops', owls, null, 7, {}, { title: ' ', tags: [] }, bats]);
    assert.deepEqual(titlesOf(dirty), ['Owls', 'Bats']);
    assert.deepEqual(dirty.warnings, [
      'The data: skipped 3 record(s) that are not objects, first record 1.',
    ]);
  });
});

describe('a failure names the source and the cause', () => {
  const failures = [
    ['/gone.json', 'http', /gone\.json answered with HTTP 404/],
    ['/page.json', 'format', /page\.json is an HTML page/],
    ['/broken.json', 'format', /broken\.json is not valid JSON: .* line 3, column 13/],
    ['/names.json', 'format', /names\.json holds no records/],
    ['/cut.json', 'network', /cut\.json could not be fetched/],
    ['/huge.json', 'limit', /huge\.json is larger than the limit of 256 MB/],
    [['/gone.json', '/page.json'], 'http', /gone\.json.*page\.json/],
    [{ error: { message: 'No such index' } }, 'format', /an object with the keys error/],
    [undefined, 'format', /holds no records/],
    [new Uint8Array(), 'format', /is empty/],
    ['['.repeat(5000) + ']'.repeat(5000), 'limit', /limit of 64 levels/],
    ['['.repeat(5000), 'limit', /limit of 64 levels/],
    ['{"a":'.repeat(5000) + '1' + '}'.repeat(5000), 'limit', /limit of 64 levels/],
  ];
  for (const [source, code, message] of failures) {
    it(`${code}: ${message.source}`, () =>
      refuses(load(source, { baseUrl: site.url }), code, message));
  }

  it('for a relative URL with nothing to be relative to', () =>
    refuses(load('/index.json'), 'option', /"\/index\.json" is not a full URL.*baseUrl/));

  it('but a cancelled read rejects with the reason of its signal', async () => {
    const controller = new AbortController();
    site.routes['/hangs.json'] = () => controller.abort(new Error('Enough'));
    const options = { baseUrl: site.url, signal: controller.signal };
    await assert.rejects(load(['/hangs.json', '/site/bats.json'], options), /Enough/);
  });
});
