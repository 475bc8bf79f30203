import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { it } from 'node:test';
import { article, folderOf, sitesift, write } from '../cli/support.js';
import { serve } from '../support/server.js';
import { POSTS, startServe } from './support.js';

const KEPT = /Still serving the previous index/;

async function serving(test, folder, ...args) {
  const server = await startServe(folder, args);
  test.after(() => server.stop());
  return server;
}

/** Sends the path as it is written, which `fetch` would tidy. */
async function statusOf(api, options, body) {
  const [response] = await once(request(api, options).end(body), 'response');
  return response.resume().statusCode;
}

it('answers at both paths on loopback, and serves no file', async (t) => {
  const { api, urlsFor } = await serving(
    t,
    folderOf({ 'index.json': POSTS, '.env': 'A=1' }),
    'index.json',
  );
  assert.match(api, /^http:\/\/127\.0\.0\.1:\d+\/api\/search$/);
  assert.equal(await statusOf(api, { path: '/api/search.php?q=hugo' }), 200);
  assert.equal(await statusOf(api, { path: '/api/search?q=%E0%A4%A', method: 'HEAD' }), 200);
  for (const path of [
    '/',
    '/index.json',
    '/.env',
    '/api/search/../../index.json',
    '//',
    '/%',
    '//x/api/search',
  ]) {
    assert.equal(await statusOf(api, { path }), 404, path);
  }
  assert.equal(await statusOf(api, { method: 'TRACE' }), 400);
  assert.equal(await statusOf(api, { headers: { host: 'a b' } }), 400);
  assert.equal(await statusOf(api, { method: 'POST' }, 'q='.padEnd(140_000, 'x')), 413);
  assert.deepEqual(await urlsFor('hugo'), ['/blog/hugo/']);
});

it('says why it cannot start', async (t) => {
  const folder = folderOf({ 'index.json': POSTS, 'broken.json': '[{' });
  const { port } = new URL((await serving(t, folder, 'index.json')).api);
  const cases = [
    [['index.json', '--port', port], 1, /Port \d+ on 127.0.0.1 is already in use.*--port/],
    [['index.json', '--port', '70000'], 2, /--port is "70000"/],
    [['broken.json', '--port', '0'], 1, /broken\.json/],
    [[], 2, /Give one source/],
  ];
  for (const [args, code, message] of cases) {
    const { status, stderr } = sitesift(folder, 'serve', ...args);
    assert.match(stderr, message);
    assert.equal(status, code);
  }
});

it('reloads a file, and keeps the last good one', async (t) => {
  const folder = folderOf({ 'index.json': POSTS });
  const { says, urlsFor } = await serving(t, folder, 'index.json');
  const path = join(folder, 'index.json');
  const breakages = [
    () => write(folder, { 'index.json': '[{"title": "Cu' }),
    () => rmSync(path),
    () => write(folder, { 'index.json': [] }),
  ];
  for (const breakIt of breakages) {
    breakIt();
    await says(KEPT);
    assert.deepEqual(await urlsFor('hugo'), ['/blog/hugo/']);
  }
  for (const url of ['/one/', '/two/']) {
    write(folder, { draft: [{ title: 'Hugo', url }] });
    renameSync(join(folder, 'draft'), path);
    await says(/Reloaded 1 page/);
    assert.deepEqual(await urlsFor('hugo'), [url]);
  }
});

it('follows a folder of HTML through a rebuild', async (t) => {
  const folder = folderOf({ 'site/a.html': article('Apples', 'Fruit') });
  const { says, urlsFor } = await serving(t, folder, 'site', '--base-url', '/docs/');
  rmSync(join(folder, 'site'), { recursive: true });
  await says(KEPT);
  assert.deepEqual(await urlsFor('fruit'), ['/docs/a.html']);
  write(folder, { 'site/b.html': article('Bananas', 'Fruit') });
  await says(/Reloaded/);
  assert.deepEqual(await urlsFor('fruit'), ['/docs/b.html']);
});

it('needs no file of an index in pieces once it is loaded, and takes only a whole one', async (t) => {
  const long = { title: 'Long', url: '/long/', content: `${'filler '.repeat(3000)}needle` };
  const folder = folderOf({
    'old.json': [...POSTS, long],
    'new.json': [{ title: 'Hugo', url: '/new/' }],
  });
  sitesift(folder, 'index', 'old.json', '--out', 'search');
  sitesift(folder, 'index', 'new.json', '--out', 'next');
  const { api, says, urlsFor } = await serving(t, folder, 'search');
  const [search, next] = [join(folder, 'search'), join(folder, 'next')];

  for (const name of readdirSync(search)) if (name.endsWith('.bin')) rmSync(join(search, name));
  cpSync(join(next, 'manifest.json'), join(search, 'manifest.json'));
  await says(/missing or damaged.*Still serving/);
  assert.deepEqual(await urlsFor('neadle'), ['/long/']);
  const { results } = await (await fetch(`${api}?q=hugo&section=blog&sort=date_asc`)).json();
  assert.deepEqual(
    [results[0].summary, results[0].categories],
    ['Build static sites with Hugo & friends', ['web']],
  );

  // The manifest stays as it is: only its pieces arrive.
  cpSync(next, search, { recursive: true, force: false });
  await says(/Reloaded/);
  assert.deepEqual(await urlsFor('hugo'), ['/new/']);
});

it('serves a URL', async (t) => {
  const site = await serve({ '/index.json': POSTS });
  t.after(site.close);
  const { urlsFor } = await serving(t, folderOf(), `${site.url}/index.json`);
  assert.deepEqual(await urlsFor('hugo'), [`${site.url}/blog/hugo/`]);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  it(`finishes a request in progress on ${signal}, and exits with 0`, async () => {
    const { api, says, stop } = await startServe(folderOf({ 'index.json': POSTS }), ['index.json']);
    const headers = { expect: '100-continue', 'content-type': 'application/x-www-form-urlencoded' };
    const posting = request(api, { method: 'POST', headers });
    await once(posting, 'continue');
    const exit = stop(signal);
    await says(/Stopping/);
    const [response] = await once(posting.end('q=hugo'), 'response');
    assert.equal((await json(response)).total, 1);
    assert.equal(await exit, 0);
  });
}
