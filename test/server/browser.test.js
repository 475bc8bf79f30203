import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, before, it } from 'node:test';
import { folderOf } from '../cli/support.js';
import { shows, usePages } from '../support/pages.js';
import { POSTS, startServe } from './support.js';

const [HUGO, DOCKER, MARKUP] = POSTS.map(({ title }) => title);
/** The site is on another origin than the API, so every htmx request has a preflight. */
const HTMX = `<meta name="htmx-config" content='{"selfRequestsOnly": false}'>
  <script src="/node_modules/htmx.org/dist/htmx.js"></script>`;
const SETTINGS = `<input type="hidden" name="limit" value="2">
  <input type="hidden" name="sort" value="date_desc">`;

const site = usePages();
let server;
before(async () => (server = await startServe(folderOf({ 'index.json': POSTS }), ['index.json'])));
after(() => server.stop());

it('searches as one types, and pages, with htmx', async () => {
  const page = await site.open(`${HTMX}
    <form hx-get="${server.api}" hx-trigger="input, submit" hx-target="#results" hx-sync="this:queue last">
      <input type="search" name="q">${SETTINGS}
    </form><div id="results"></div>`);
  await page.type('[name=q]', 'tutorial');
  await shows(page, '[role=status]', ['3 results for “tutorial”.']);
  await shows(page, 'li a', [MARKUP, HUGO]);
  await page.waitForSelector('#results:not(.htmx-settling) [rel=next]');
  await page.click('[rel=next]');
  await shows(page, 'li a', [DOCKER]);
  await shows(page, 'li a mark', ['tutorial']);
  assert.equal(page.url(), `${site.server.url}/page`);
  assert.deepEqual(page.problems, []);
});

it('takes an htmx post, and fills a menu with the sections', async () => {
  const page = await site.open(`${HTMX}
    <form hx-post="${server.api}" hx-target="#results"><input name="q">
      <select name="section" hx-get="${server.api}?action=sections" hx-trigger="load" hx-target="this" hx-swap="beforeend">
        <option value="">All</option>
      </select>
    </form><div id="results"></div>`);
  await page.waitForSelector('option:nth-child(3)');
  await page.select('select', 'docs');
  await page.type('[name=q]', 'tutorial\n');
  await shows(page, 'li a', [DOCKER]);
});

it('works from a plain form with JavaScript off', async () => {
  const page = await site.open(
    `<form action="${server.api}.php"><input name="q">${SETTINGS}</form>`,
  );
  await page.setJavaScriptEnabled(false);
  await page.reload();
  const textsAfter = async (action, selector) => {
    await Promise.all([page.waitForNavigation(), action()]);
    return page.$$eval(selector, (all) => all.map((each) => each.textContent));
  };
  const submit = async (query) => {
    await page.click('[name=q]', { count: 3 });
    await page.keyboard.type(`${query}\n`);
  };

  assert.deepEqual(await textsAfter(() => submit('tutorial'), 'li a'), [MARKUP, HUGO]);
  assert.equal(await page.$('img, script'), null);
  assert.deepEqual(await textsAfter(() => page.click('[rel=next]'), 'li a'), [DOCKER]);
  // A new query starts at page 1, in the same order.
  assert.deepEqual(await textsAfter(() => submit('tags:tutorial'), 'li a'), [HUGO, DOCKER]);

  const query = '"></title><b>zzz';
  assert.deepEqual(await textsAfter(() => submit(query), 'b, title'), [`Search: ${query}`]);
  assert.equal(await page.$eval('[name=q]', ({ value }) => value), query);
});

it('serves a page that passes axe', async () => {
  const page = await site.open(`${server.api}?q=tutorial&limit=2`);
  await page.setBypassCSP(true);
  await page.reload();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const { violations } = await page.evaluate('axe.run()');
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );
});
