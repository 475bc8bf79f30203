import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  urlOf,
  focus,
  htmlPage,
  navigating,
  part,
  SCRIPT,
  search,
  titlesFor,
  useBrowser,
} from './support.js';

const { site, open } = useBrowser();

const NOTES = Array.from({ length: 12 }, (_, n) => ({
  title: `Note ${n}`,
  url: `/note/?n=${n}`,
  section: n % 2 ? 'odd' : 'even',
  date: `2024-01-${10 + n}`,
}));
const box = (attributes, inside = '') =>
  `<site-search src="/index.json" ${attributes}>${inside}</site-search>`;
const notesSite = (body, head, options) =>
  site(
    {
      '/': htmlPage(body, head),
      '/note/': htmlPage('<h1>A note</h1>', head),
      '/index.json': NOTES,
    },
    options,
  );
const untilUrl = (page, url) =>
  page.waitForFunction((url) => location.href === location.origin + url, {}, url);

describe('<site-search url-state>', () => {
  it('restores query, section, sort and length on reload and Back', async () => {
    const { url } = await notesSite(box('url-state limit="2"'), SCRIPT, {
      headers: { 'cache-control': 'no-store' },
    });
    const page = await open(url);
    await search(page, 'note');
    await page.select(part('section-menu'), 'odd');
    await page.select(part('sort-menu'), 'date:desc');
    await titlesFor(page, 'note');
    await page.click(part('more'));
    await untilUrl(page, '/?q=note&q.section=odd&q.sort=date:desc&q.pages=2');

    const shown = ['Note 11', 'Note 9', 'Note 7', 'Note 5'];
    await page.reload();
    assert.deepEqual(await titlesFor(page, 'note'), shown);
    assert.equal(await page.$eval(part('section-menu'), (menu) => menu.value), 'odd');
    await navigating(page, () => page.click(part('card')));
    await page.goBack();
    assert.deepEqual(await titlesFor(page, 'note'), shown);
  });

  it("keeps the page's own parameters, hash, state and history", async () => {
    const page = await open(
      `${(await notesSite(box('url-state="s"'))).url}/?a=b%20c&flag&q=theirs#top`,
    );
    const entries = await page.evaluate(
      () => (history.replaceState({ mine: 1 }, ''), history.length),
    );
    await search(page, 'a&b #c');
    assert.equal(await urlOf(page), '/?a=b%20c&flag&q=theirs&s=a%26b+%23c#top');
    await page.keyboard.press('Escape');
    await untilUrl(page, '/?a=b%20c&flag&q=theirs#top');
    assert.deepEqual(await page.evaluate(() => [history.state, history.length]), [
      { mine: 1 },
      entries,
    ]);
  });

  it('follows Back within one page', async () => {
    const page = await open(`${(await notesSite(box('url-state'))).url}/?q=11`);
    await titlesFor(page, '11');
    await page.evaluate(() => history.pushState(null, '', location.href));
    await page.$eval('site-search', (element) => element.search('10'));
    await page.evaluate(() => history.back());
    assert.deepEqual(await titlesFor(page, '11'), ['Note 11']);
  });

  it('is off unless asked for', async () => {
    const server = await notesSite(box(''));
    const page = await open(`${server.url}/?q=11`);
    assert.equal(server.requests.includes('/index.json'), false);
    await search(page, 'note');
    assert.equal(await urlOf(page), '/?q=11');
  });

  it('survives a made-up URL', async () => {
    const query = '<img src=x onerror=alert(1)> note';
    const page = await open(
      `${(await notesSite(box('url-state'))).url}/?q=${encodeURIComponent(query)}&q.pages=-1e9&q.sort=%`,
    );
    await titlesFor(page, query);
    assert.equal(await page.$eval(part('input'), (input) => input.value), query);
    assert.equal(await page.$('site-search >>> img'), null);
  });

  it('reopens a modal after Back, but not after it was dismissed', async () => {
    const page = await open((await notesSite(box('url-state presentation="modal"'))).url);
    await search(page, '11');
    await navigating(page, () => page.keyboard.press('Enter'));
    await page.goBack();
    await page.waitForFunction(() => document.querySelector('site-search').open);
    assert.deepEqual(await titlesFor(page, '11'), ['Note 11']);
    await page.keyboard.press('Escape');
    await untilUrl(page, '/');
  });
});

describe('<site-search> in swapped pages', () => {
  const CARD = '<template><p class="card">{{ title }}</p></template>';
  const ALL = `<input id="own">${box('id="a" for="own" url-state', CARD)}${box('id="b" presentation="modal"')}${box('id="c" presentation="dropdown"')}`;
  const count = (page, selector) => page.$$eval(selector, (all) => all.length);
  const fetches = ({ requests }) => requests.filter((path) => path === '/index.json').length;

  async function countListeners(page) {
    const devtools = await page.createCDPSession();
    let total = 0;
    for (const expression of ['window', 'document', 'visualViewport']) {
      const { result } = await devtools.send('Runtime.evaluate', { expression });
      const { listeners } = await devtools.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      total += listeners.length;
    }
    return total;
  }

  it('leaves no listeners and builds one index through htmx swaps', async () => {
    const server = await notesSite(
      '<main></main>',
      `${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.js"></script>`,
    );
    Object.assign(server.routes, { '/all': ALL, '/none': '<p>Gone</p>' });
    const page = await open(server.url);
    const swap = (path) => page.evaluate((path) => window.htmx.ajax('GET', path, 'main'), path);
    const before = await countListeners(page);
    for (const query of ['10', '11', '9']) {
      await swap('/all');
      assert.deepEqual(await search(page, query, '#b'), [`Note ${query}`]);
    }
    assert.ok((await countListeners(page)) > before);
    await swap('/none');
    assert.deepEqual([await countListeners(page), fetches(server)], [before, 1]);
  });

  it('visits by Turbo, and comes back with one of everything', async () => {
    const turbo = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
    const server = await notesSite(ALL, SCRIPT + turbo);
    const page = await open(server.url);
    await focus(page, '#c');
    await search(page, '11', '#a');
    await page.evaluate(() => (window.isSamePage = true));

    async function visitAndReturn() {
      await focus(page, '#a');
      // The heading alone may be Turbo's cached preview. Going back then would abort the response
      // that Turbo is still reading, and Turbo does not catch that AbortError.
      await page.evaluate(() => {
        window.visited = new Promise((resolve) => {
          addEventListener('turbo:load', () => resolve(), { once: true });
        });
      });
      await page.keyboard.press('Enter');
      await page.evaluate(() => window.visited);
      await page.waitForSelector('h1');
      assert.equal(await urlOf(page), '/note/?n=11');
      await page.evaluate(() => history.back());
      await titlesFor(page, '11', '#a');
      assert.equal(await urlOf(page), '/?q=11');
      assert.deepEqual([await count(page, '.card'), await count(page, '[role=listbox]')], [1, 1]);
      return countListeners(page);
    }
    assert.equal(await visitAndReturn(), await visitAndReturn());
    assert.equal(fetches(server), 1);
    assert.equal(await page.evaluate(() => window.isSamePage), true);
  });

  it('is collected after it is removed', { timeout: 30_000 }, async () => {
    const page = await open((await notesSite('<main></main>')).url);
    await page.evaluate(async (markup) => {
      const main = document.querySelector('main');
      window.references = [];
      for (let round = 0; round < 20; round++) {
        main.innerHTML = markup;
        for (const element of main.querySelectorAll('site-search')) {
          await element.search('note');
          window.references.push(new WeakRef(element));
        }
      }
      main.replaceChildren();
    }, ALL);
    const devtools = await page.createCDPSession();
    // A closed dialog is held until its `close` event has been sent.
    while (await page.evaluate(() => window.references.some((held) => held.deref()))) {
      await devtools.send('HeapProfiler.collectGarbage');
    }
  });
});
