import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { crawl, crawledSite } from '../../extension/crawl/crawl.ts';
import { allowOrigin } from '../../extension/network/gate.ts';
import { html, redirect, site, sitemap, status } from './sites.js';

const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">Link</a>`).join(' ');
const numbered = (count) => Array.from({ length: count }, (_, n) => `/p${n}/`);
const pagesAt = (paths) => Object.fromEntries(paths.map((path) => [path, html(path, 'Text')]));

function memoryJournal() {
  const outcomes = [];
  return {
    read: async () => structuredClone(outcomes),
    write: async (outcome) => void outcomes.push(outcome),
  };
}

/** The titles of the pages that a crawl gives. */
async function read({ url }, { path = '/', journal = memoryJournal(), ...options } = {}) {
  allowOrigin(url);
  const root = url + path;
  await crawl({
    root,
    limit: 100,
    journal,
    signal: new AbortController().signal,
    onProgress() {},
    ...options,
  });
  return (await crawledSite(root, await journal.read())).pages.map(({ title }) => title).sort();
}

it('follows links within its folder and origin, as robots.txt and the pages allow', async (t) => {
  const other = await site(t, {});
  const server = await site(t, {
    '/robots.txt': 'User-agent: *\nDisallow: /\n\nUser-agent: sitesift\nDisallow: /docs/*-draft/\n',
    '/docs/': html(
      'Home',
      `${links('a/#top', 'a/?sort=1', 'a/index.html', 'b', 'x-draft/', '/blog/', 'big.pdf', 'away/', 'hidden/', other.url, 'mailto:a@b.example')}<a rel="nofollow" href="c/">C</a>`,
    ),
    '/docs/a/': html('A', links('/docs/d/'), '<meta name="robots" content="nofollow">'),
    '/docs/b': redirect('/docs/b/'),
    '/docs/b/': html('B', links('../e/')),
    '/docs/away/': redirect(other.url),
    '/docs/hidden/': html('Hidden', 'Text', '<meta name="robots" content="noindex">'),
    '/docs/e/': html('E', 'Text'),
  });
  assert.deepEqual(await read(server, { path: '/docs/' }), ['A', 'B', 'E', 'Home']);
  assert.deepEqual(
    server.requests.filter((path) => /draft|blog|pdf|\/[cd]\/|\?|index/.test(path)),
    [],
  );
  assert.deepEqual(other.requests, []);
});

it('reads the sitemaps that robots.txt names, nested and compressed, but none elsewhere', async (t) => {
  const other = await site(t, {});
  const server = await site(t, { ...pagesAt(numbered(3)), '/': html('Home', links('/p2/')) });
  const nested = ['/maps/en.xml.gz', '/maps/all.xml']
    .map((path) => server.url + path)
    .concat(`${other.url}/map.xml`);
  Object.assign(server.routes, {
    '/robots.txt': `Sitemap: ${server.url}/maps/all.xml\nSitemap: ${other.url}/sitemap.xml`,
    '/maps/all.xml': `<sitemapindex>${nested.map((url) => `<sitemap><loc>${url}</loc></sitemap>`).join('')}</sitemapindex>`,
    '/maps/en.xml.gz': gzipSync(
      sitemap([`${server.url}/p0/`, `${server.url}/p1/`, `${other.url}/p2/`]),
    ),
  });
  assert.deepEqual(await read(server), ['/p0/', '/p1/']);
  assert.deepEqual(other.requests, []);
});

it('keeps to the page cap, four requests at a time', async (t) => {
  // Each answer waits for three more, so a crawl that asked for fewer at a time would never end.
  const waiting = [];
  const counting = (request, response) => {
    if (waiting.push(() => response.end(html(request.url, 'Text'))) < 4) return;
    for (const answer of waiting.splice(0)) answer();
  };
  let [open, most] = [0, 0];
  const realFetch = fetch;
  t.mock.method(globalThis, 'fetch', (...request) => {
    most = Math.max(most, ++open);
    return realFetch(...request).finally(() => open--);
  });
  const paths = numbered(40);
  const server = await site(t, {
    '/': html('Home', links(...paths)),
    ...Object.fromEntries(paths.map((path) => [path, counting])),
  });
  assert.equal((await read(server, { limit: 13 })).length, 13);
  assert.equal(server.requests.filter((path) => path.startsWith('/p')).length, 12);
  assert.equal(most, 4);
});

it('stops when the site fails, and goes on from there', async (t) => {
  const paths = numbered(30);
  const failing = Object.fromEntries(paths.slice(4).map((path) => [path, status(429)]));
  const server = await site(t, {
    '/': html('Home', links(...paths)),
    ...pagesAt(paths),
    ...failing,
  });
  const journal = memoryJournal();
  await assert.rejects(read(server, { journal }), /HTTP 429/);
  assert.ok(!server.requests.includes('/p20/'));

  Object.assign(server.routes, pagesAt(paths));
  server.requests.length = 0;
  assert.equal((await read(server, { journal })).length, 31);
  assert.deepEqual(
    server.requests.filter((path) => /^\/(p[0-3]\/)?$/.test(path)),
    [],
  );
});

it('reads nothing if robots.txt forbids it or cannot be had', async (t) => {
  for (const [robots, message] of [
    ['User-agent: *\nDisallow: /', /asks programs not to/],
    [status(503), /rules are unknown/],
  ]) {
    const server = await site(t, { '/robots.txt': robots, '/': html('Home') });
    await assert.rejects(read(server), message);
    assert.deepEqual(server.requests, ['/robots.txt']);
  }
});
