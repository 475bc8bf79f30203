import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { launchBrowser } from './support/browser.js';
import { serve } from './support/server.js';

const BUDGET = 33_000;

test('a first English search needs at most 33 kB of script, gzipped', async (t) => {
  const server = await serve({
    '/': `<!doctype html><html lang="en"><script type="module" src="/sitesift/site-search.js"></script>
      <site-search src="/index.json"></site-search>`,
    '/index.json': ['docs', 'blog'].map((section) => ({
      title: 'Resizing images',
      url: `/${section}/images/`,
      section,
      date: '2024-05-01',
      tags: ['media'],
      summary: 'It&rsquo;s quick &#x1f44b;',
      content: 'Resize, crop &amp; rotate an image.',
    })),
  });
  t.after(() => server.close());
  const browser = await launchBrowser();
  t.after(() => browser.close());

  const page = await browser.newPage();
  await page.goto(server.url);
  const total = await page.$eval('site-search', async (element) => {
    return (await element.search('resize imag')).total;
  });
  assert.equal(total, 2);

  const scripts = server.requests.filter((path) => path.endsWith('.js'));
  const sizes = scripts.map(
    (path) => gzipSync(readFileSync(path.replace('/sitesift', 'dist'))).length,
  );
  const bytes = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${bytes} bytes in ${scripts.length} files`);
  assert.ok(bytes <= BUDGET, `${bytes} bytes in ${scripts.join(', ')}`);
});
