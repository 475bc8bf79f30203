import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fullChromium, installedChromium } from '../support/browser.js';
import { needs } from '../support/tools.js';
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

const PAGES = [
  {
    title: 'Image processing',
    url: '/images/',
    content: 'Resize and crop. Then sharpen the edges.',
  },
  { title: 'Menus', url: '/menus/', content: 'An entry may have an image.' },
  { title: '日本語', url: '/ja/', content: '検索' },
];
const BOX = '<site-search src="/index.json"></site-search>';
const MODAL = '<site-search src="/index.json" presentation="modal"></site-search>';
const routes = (home) => ({
  '/': home,
  '/index.json': PAGES,
  '/images/': htmlPage(
    `<p style="height:300vh">We sharpen knives.</p><p>${PAGES[0].content}</p>`,
    '',
  ),
});

describe('<site-search> on a page', () => {
  it('takes typing in a dropdown before its index has come', async () => {
    const { url, routes: served } = await site(
      routes(htmlPage(BOX.replace('>', ' presentation="dropdown">'))),
    );
    const asked = new Promise(
      (resolve) => (served['/index.json'] = (_, response) => resolve(response)),
    );
    const page = await open(url);
    await page.type(part('input'), 'men');
    await page.waitForSelector(part('loading'), { visible: true });
    (await asked).end(JSON.stringify(PAGES));
    await titlesFor(page, 'men');
    await page.keyboard.type('us');
    assert.deepEqual(await titlesFor(page, 'menus'), ['Menus']);
  });

  it('answers search() before it is in the page, as <filter-list> does', async () => {
    const page = await open(
      (await site(routes(htmlPage('', SCRIPT.replace('site-search', 'sitesift'))))).url,
    );
    const totals = await page.evaluate((data) => {
      const elements = ['site-search', 'filter-list'].map((tag) =>
        Object.assign(document.createElement(tag), { data }),
      );
      return Promise.all(elements.map(async (element) => (await element.search('menus')).total));
    }, PAGES);
    assert.deepEqual(totals, [1, 1]);
  });

  it('finds a misspelt title, and opens it with the arrows and Enter', async () => {
    const page = await open((await site(routes(htmlPage(BOX)))).url);
    assert.equal((await search(page, 'image procesing'))[0], 'Image processing');
    await page.keyboard.press('ArrowDown');
    await navigating(page, () => page.keyboard.press('Enter'));
    assert.equal(await urlOf(page), '/images/');
  });

  it('opens a new tab on a middle click, and stays as it is', async () => {
    const { url } = await site(routes(htmlPage(MODAL)));
    const page = await open(url);
    await search(page, 'image');
    await page.click(part('card'), { button: 'middle' });
    await page.browserContext().waitForTarget((target) => target.url() === `${url}/images/`);
    assert.equal(await page.$eval('site-search', (element) => element.open), true);
  });

  it('leaves keys to an IME while it composes', async () => {
    const page = await open((await site(routes(htmlPage(MODAL)))).url);
    const devtools = await page.createCDPSession();
    await focus(page);
    await page.evaluate(() => {
      window.taken = [];
      addEventListener(
        'keydown',
        (event) => event.defaultPrevented && window.taken.push(event.key),
      );
    });
    for (const text of ['日', '日本']) {
      await devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      assert.deepEqual(await titlesFor(page, text), ['日本語']);
    }
    for (const key of ['ArrowDown', 'Enter', 'Escape']) {
      await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    }
    await devtools.send('Input.insertText', { text: '日本語' });
    assert.deepEqual(await titlesFor(page, '日本語'), ['日本語']);
    assert.deepEqual(await page.evaluate(() => window.taken), []);
  });

  it('takes a hotkey as soon as the page has loaded, with every later request held', async () => {
    const page = await open((await site(routes(htmlPage(MODAL)))).url);
    await page.setRequestInterception(true);
    page.on('request', () => {});
    await page.keyboard.press('/');
    await page.waitForFunction(() =>
      document.querySelector('site-search').shadowRoot.querySelector('dialog:modal input:focus'),
    );
  });

  it("works in every presentation under default-src 'self'", async () => {
    const markup = `<site-search id="a" url-state><script type="application/json">${JSON.stringify(PAGES)}</script></site-search>
      <site-search id="b" src="/index.json" presentation="dropdown" mode="fuzzy"></site-search>
      <input id="own"><site-search id="c" src="/index.json" for="own"></site-search>
      <site-search id="d" src="/index.json" presentation="modal"><template><i>{{ title }}</i></template></site-search>`;
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const page = await open((await site(routes(htmlPage(markup)), { headers })).url);
    for (const id of ['#a', '#b', '#c'])
      assert.equal((await search(page, 'menus', id))[0], 'Menus');
    await search(page, 'menus', '#d');
    assert.equal(await page.$eval('#d i', (card) => card.textContent), 'Menus');
  });

  it('runs from another origin with no workers, and takes keys while it builds', async () => {
    const cdn = await site({}, { headers: { 'access-control-allow-origin': '*' } });
    const words = (n) =>
      Array.from({ length: 150 }, (_, i) => `w${(n * 31 + i * 17) % 50_000}`).join(' ');
    const large = Array.from({ length: 10_000 }, (_, n) => ({
      title: `Page ${n}`,
      url: `/${n}`,
      content: words(n),
    }));
    const home = htmlPage(BOX, SCRIPT.replace('/sitesift', `${cdn.url}$&`));
    const { url } = await site(
      { '/': home, '/index.json': [...large, ...PAGES] },
      { headers: { 'content-security-policy': "worker-src 'none'" } },
    );
    const page = await open(url);
    const turns = await page.$eval('site-search', async (element) => {
      const data = await (await fetch(element.src)).json();
      Object.assign(element, { data }).search('page');
      let turns = 0;
      for (; !element.result; turns++) await new Promise((resolve) => setTimeout(resolve));
      element.query = '';
      return turns;
    });
    assert.ok(turns > 1, 'other tasks ran while the index was built');
    assert.deepEqual(await search(page, 'menus'), ['Menus']);
  });

  it('takes properties that were set before it was defined', async () => {
    const properties = JSON.stringify({ data: PAGES, presentation: 'modal', value: 'menus' });
    const early = `<script>Object.assign(document.querySelector('site-search'), ${properties})</script>`;
    const page = await open(
      (await site(routes(htmlPage(`<site-search></site-search>${early}`)))).url,
    );
    await page.waitForFunction(() =>
      document.querySelector('site-search').shadowRoot?.querySelector('dialog'),
    );
    await page.click(part('trigger'));
    assert.deepEqual(await titlesFor(page, 'menus'), ['Menus']);
  });

  it('can be loaded twice, and imported on a server', async () => {
    const other = await site({}, { headers: { 'access-control-allow-origin': '*' } });
    const head = SCRIPT + SCRIPT.replace('/sitesift/site-search', `${other.url}/sitesift/sitesift`);
    const page = await open((await site(routes(htmlPage(BOX, head)))).url);
    assert.deepEqual(await search(page, 'menus'), ['Menus']);
    assert.deepEqual(Object.keys(await import('../../dist/sitesift.js')), [
      'FilterList',
      'SiteSearch',
    ]);
  });
});

describe('SITE_DATA', () => {
  const json = JSON.stringify(PAGES);
  const twice = JSON.stringify(json);
  const scripts = {
    'a frozen const, encoded twice': `<script>const SITE_DATA = Object.freeze({ pages: ${twice}, });</script>`,
    'a string': `<script>let SITE_DATA = ${twice};</script>`,
    'a property of window': `<script>window.SITE_DATA = ${json};</script>`,
    'an element with that id': `<script type="application/json" id="SITE_DATA">${json}</script>`,
    'a deferred script': '<script defer src="/data.js"></script>',
    'an async script': '<script async src="/data.js"></script>',
  };
  for (const [name, script] of Object.entries(scripts)) {
    it(`is found after the element as ${name}`, async () => {
      const { url } = await site({
        '/': htmlPage(`<site-search query="menus"></site-search>${script}`),
        '/data.js': `const SITE_DATA = ${json};`,
      });
      assert.deepEqual(await titlesFor(await open(url), 'menus'), ['Menus']);
    });
  }

  it('is awaited by an element that runs while the page is still arriving', async () => {
    let finish;
    const { url } = await site({
      '/': (_, response) => {
        const report = 'customElements.whenDefined("site-search").then(() => fetch("/defined"))';
        response.setHeader('content-type', 'text/html; charset=utf-8');
        response.write(
          `<!doctype html><site-search query="menus"></site-search>${SCRIPT.replace('type', 'async type')}<script>${report}</script>`,
        );
        finish = () => response.end(scripts['a string']);
      },
      '/defined': (_, response) => response.end(finish),
    });
    assert.deepEqual(await titlesFor(await open(url), 'menus'), ['Menus']);
  });
});

// The headless shell does not scroll to a text fragment.
describe('in a full Chromium', needs('chromium', installedChromium), () => {
  const { site, open } = useBrowser(fullChromium);

  it('scrolls the opened page to the matching passage', async () => {
    const page = await open((await site(routes(htmlPage(BOX)))).url);
    await search(page, 'sharpen');
    await navigating(page, () => page.click(part('card')));
    await page.waitForFunction(() => scrollY > innerHeight);
  });
});
