import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { launchBrowser } from '../support/browser.js';
import { serve } from '../support/server.js';

const site = await serve({
  '/deep/page.html': '<!doctype html><base href="/zoo/"><title>Zoo</title>',
  '/zoo/plain.json': [{ title: 'It&rsquo;s owls', url: 'owls/', date: '2024-01-31', tags: 'a, b' }],
  '/zoo/feed.xml': Buffer.from(
    `<rss><channel><item><title>Caf\xe9 &hearts;</title><link>owls/</link>
      <pubDate>31 janvier 2024</pubDate></item></channel></rss>`,
    'latin1',
  ),
});
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), site.close()]));

/** The first hit in a real page, and the scripts that it took beyond the module itself. */
async function firstHit(source) {
  const page = await browser.newPage();
  await page.emulateTimezone('Pacific/Honolulu');
  await page.goto(`${site.url}/deep/page.html`);
  await page.evaluate(async () => void (await import('/sitesift/core.js')));
  const before = site.requests.length;
  const hit = await page.evaluate(async (source) => {
    const { openIndex } = await import('/sitesift/core.js');
    const [{ title, url, date }] = (await (await openIndex(source)).search()).hits;
    return { title, url, date };
  }, source);
  return { hit, scripts: site.requests.slice(before).filter((url) => url.endsWith('.js')) };
}

const owls = { url: `${site.url}/zoo/owls/`, date: '2024-01-31' };

it("plain JSON, fetched or inline, follows the page's base and loads no other reader", async () => {
  for (const source of ['plain.json', { pages: JSON.stringify(site.routes['/zoo/plain.json']) }]) {
    assert.deepEqual(await firstHit(source), { hit: { ...owls, title: 'It’s owls' }, scripts: [] });
  }
});

it('a rarer file loads what it needs', async () => {
  const { hit, scripts } = await firstHit('feed.xml');
  assert.deepEqual(hit, { ...owls, title: 'Café ♥' });
  assert.notDeepEqual(scripts, []);
});
