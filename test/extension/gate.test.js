import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { readPage } from '../../extension/crawl/read-page.ts';
import { readRobots } from '../../extension/crawl/robots.ts';
import { allowOrigin } from '../../extension/network/gate.ts';
import { readIndex } from '../../extension/sites/read-index.ts';
import { firstAndLastUrls, readPieces } from '../../extension/sites/read-pieces.ts';
import { gatedIndex } from '../../extension/views/gated-index.ts';
import { filesOf, largeSite } from '../pieces/helpers.js';
import { redirect, site } from './sites.js';

const BLOCKED = /does not follow unasked/;
const FILES = await filesOf(largeSite(9), {}, '/search/');

async function allowedSite(t, routes) {
  const server = await site(t, routes);
  allowOrigin(server.url);
  return server;
}

describe('an origin that was not allowed gets no request', () => {
  /** Origins stay allowed, so this takes another port if an earlier test had the same one. */
  const used = new Set();
  async function twoSites(t, routes) {
    const own = await allowedSite(t, routes);
    used.add(own.url);
    for (;;) {
      const other = await site(t, FILES);
      if (!used.has(other.url)) return { own, other };
    }
  }

  it('for a manifest, by a reader or by an element', async (t) => {
    const { other } = await twoSites(t, {});
    const url = `${other.url}/search/manifest.json`;
    await assert.rejects(readIndex(url), BLOCKED);
    await assert.rejects(gatedIndex({ data: [url] }), BLOCKED);
    assert.deepEqual(other.requests, []);
  });

  it("for a manifest's pieces", async (t) => {
    const { own, other } = await twoSites(t, { ...FILES });
    const url = `${own.url}/search/manifest.json`;
    const [{ manifest }] = (await readIndex(url)).pieces;
    const moved = { manifest, url: `${other.url}/search/manifest.json` };
    await assert.rejects(readPieces(moved, t.signal, assert.ok), BLOCKED);
    await assert.rejects(firstAndLastUrls([moved]), BLOCKED);

    for (const path of Object.keys(FILES)) {
      if (!url.endsWith(path)) own.routes[path] = redirect(other.url + path);
    }
    const search = async () => (await gatedIndex({ data: [url] })).search({ query: 'page' });
    await assert.rejects(search, BLOCKED);
    assert.deepEqual(other.requests, []);
  });

  it("for a feed's next page", async (t) => {
    const { own, other } = await twoSites(t, {});
    own.routes['/next.json'] = redirect(`${other.url}/next.json`);
    for (const { url } of [other, own]) {
      own.routes['/feed.json'] = {
        version: 'https://jsonfeed.org/version/1.1',
        next_url: `${url}/next.json`,
        items: [{ id: '1', url: '/page/', content_text: 'Text' }],
      };
      const { pageCount, warnings } = await readIndex(`${own.url}/feed.json`);
      assert.deepEqual([pageCount, warnings.length], [1, 1]);
    }
    assert.deepEqual(other.requests, []);
  });
});

describe('a body that stalls ends in a network error', () => {
  const READERS = {
    'a page': readPage,
    'robots.txt': readRobots,
    'an index': (url) => readIndex(url),
  };
  for (const [name, read] of Object.entries(READERS)) {
    it(name, async (t) => {
      const url = 'http://stalled.invalid/';
      allowOrigin(url);
      t.mock.timers.enable({ apis: ['setInterval'] });
      const { mock } = t.mock.method(globalThis, 'fetch', async () => {
        return new Response(new ReadableStream(), { headers: { 'content-type': 'text/html' } });
      });
      const failed = assert.rejects(read(url, t.signal), { code: 'network' });
      await nextTask();
      for (let second = 0; second < 60; second++) t.mock.timers.tick(1000);
      await failed;
      assert.ok(mock.calls[0].arguments[1].signal.aborted, 'The request was left open.');
    });
  }
});
