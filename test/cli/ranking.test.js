import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startServe } from '../server/support.js';
import { folderOf, html, search, sitesift, urlsOf } from './support.js';

const page = (title, head) => html(`<main><h1>${title}</h1><p>On the tide.</p></main>`, head);
const pages = {
  'public/archive/one/index.html': page('One'),
  'public/guide/index.html': page('Guide'),
  'public/plans/index.html': page('Plans', '<meta name="date" content="2020-01-01">'),
  'public/start/index.html': page('Start', '<meta name="sitesift:boost" content="3">'),
};
const config = {
  baseUrl: '/repo/',
  boosts: [{ where: { url: '/archive/*' }, by: 0.5 }],
  pins: [{ query: 'pricing', urls: ['/plans/'] }],
  recency: true,
};
const ORDER = ['start', 'plans', 'guide', 'archive/one'].map((name) => `/repo/${name}/`);
const index = (cwd) => sitesift(cwd, 'index', 'public', '--out', 'out');

test("the config's rules and a page's meta tag hold for a folder, and for its index", () => {
  const cwd = folderOf({ ...pages, 'sitesift.config.json': config });
  const direct = search(cwd, 'public', 'tide');
  assert.deepEqual([urlsOf(direct), direct.warnings], [ORDER, []]);
  assert.equal(index(cwd).stderr, '');

  const scoresOf = ({ hits }) => hits.map(({ score }) => score);
  assert.deepEqual(scoresOf(search(cwd, 'out', 'tide')), scoresOf(direct));
  rmSync(join(cwd, 'sitesift.config.json'));
  assert.deepEqual(scoresOf(search(cwd, 'out', 'tide')), scoresOf(direct));
  assert.deepEqual(urlsOf(search(cwd, 'out', 'pricing')), ['/repo/plans/']);
});

test('serve answers a pinned query from an index in pieces', async (t) => {
  const cwd = folderOf({ ...pages, 'sitesift.config.json': config });
  index(cwd);
  const server = await startServe(cwd, ['out']);
  t.after(() => server.stop());
  const { results } = await (await fetch(new URL('?q=pricing', server.api))).json();
  assert.deepEqual(
    results.map(({ title }) => title),
    ['Plans'],
  );
});

test('index warns of a pin that names no page, and refuses a bad rule', () => {
  const run = (rules) => index(folderOf({ ...pages, 'sitesift.config.json': rules }));
  const stale = run({ pins: [{ query: 'pricing', urls: ['/prices/'] }] });
  assert.equal(stale.status, 0);
  assert.match(stale.stderr, /A pin names \/prices\/, but no page/);
  const bad = run({ boosts: [{ where: {}, by: 'twice' }] });
  assert.equal(bad.status, 2);
  assert.match(bad.stderr, /sitesift\.config\.json: The option boosts\[0\]\.by/);
});

test('demoteReleaseNotes is decided when indexing', () => {
  const scoreWith = (rules) => {
    const notes = { 'public/log/index.html': page('Changelog'), 'sitesift.config.json': rules };
    const cwd = folderOf({ ...pages, ...notes });
    index(cwd);
    rmSync(join(cwd, 'sitesift.config.json'));
    return search(cwd, 'out', 'tide').hits.find(({ title }) => title === 'Changelog').score;
  };
  assert.ok(scoreWith({ demoteReleaseNotes: false }) > scoreWith({}));
});

test('search prints a correction, and the related pages with what they lack', () => {
  const records = [
    { title: 'Harbour lights', url: '/a/' },
    { title: 'Lights', url: '/b/' },
    { title: 'Harbour', url: '/c/' },
  ];
  const { stdout } = sitesift(
    folderOf({ 'a.json': records }),
    'search',
    'a.json',
    'harbuor lights',
  );
  assert.match(stdout, /^Showing results for “harbour lights”\. .*: "harbuor" lights\n/);
  assert.match(stdout, /\/a\/[^]*Related results[^]*\/c\/\n {2}Missing: lights\n/);
  assert.match(stdout, /\n1 result\.\n$/);
});
