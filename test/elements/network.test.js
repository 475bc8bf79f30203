import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { afterEach, describe, it } from 'node:test';
import { shows, usePages } from '../support/pages.js';
import { BOOKS, find, part, SCRIPTS, viewsOf } from './support.js';

const routes = {};
const site = usePages(routes);
const JSON_TEXT = JSON.stringify(BOOKS);

/** Notes failures, and keeps the intervals, by which deadlines count seconds, for `passTime`. */
const WATCH = `<script>
  const failures = [];
  addEventListener('sitesift-error', ({ detail }) => failures.push(detail.error.code));
  const intervals = new Map();
  window.setInterval = (tick) => {
    const id = setTimeout(() => {});
    intervals.set(id, tick);
    return id;
  };
  window.clearInterval = (id) => intervals.delete(id);
</script>`;

const open = (markup) => site.open(WATCH + SCRIPTS + markup);
const chunkPath = (name) => `/sitesift/chunks/${readdirSync('dist/chunks')[0]}/${name}.js`;

/** Leaves the next request for a path to the test. Later ones are served as before. */
function hold(path) {
  const before = routes[path];
  return new Promise((resolve) => {
    routes[path] = (_, response) => {
      routes[path] = before;
      resolve(response);
    };
  });
}

async function sendHalf(held) {
  const response = await held;
  response.writeHead(200, { 'content-length': JSON_TEXT.length });
  await new Promise((sent) => response.write(JSON_TEXT.slice(0, 100), sent));
  return response;
}

const passTime = (page) =>
  page.waitForFunction('[...intervals.values()].map((tick) => tick()) && failures.length');

async function ask(page, query) {
  await (await find(page, part('input'))).click({ count: 3 });
  await page.keyboard.sendCharacter(query);
}

async function expectRecovery(page, titles) {
  await shows(page, '[part~=retry]', ['Try again']);
  assert.deepEqual(await page.evaluate('[...new Set(failures)]'), ['network']);
  await page.setOfflineMode(false);
  await page.click(part('retry'));
  await shows(page, '[part~=title]', titles);
  await shows(page, '[part~=retry]', []);
  const uncaught = page.problems.filter((text) => !text.startsWith('Failed to load resource'));
  assert.deepEqual(uncaught, []);
}

routes['/books.json'] = BOOKS;
afterEach(() => (routes['/books.json'] = BOOKS));

for (const [name, markup] of Object.entries(viewsOf('/books.json'))) {
  describe(name, () => {
    it('recovers from going offline halfway through the data', async () => {
      const held = hold('/books.json');
      const page = await open(markup);
      const response = await sendHalf(held);
      await page.setOfflineMode(true);
      response.destroy();
      await ask(page, 'river');
      await expectRecovery(page, ['Bridge']);
    });

    it('answers any query offline, once the index has loaded', async () => {
      const page = await open(markup);
      await find(page, part('title'));
      await page.setOfflineMode(true);
      for (const [query, title] of [
        ['river', 'Bridge'],
        ['"long night"', 'Candle'],
        ['stroms', 'Anchor'],
        ['tale -sea -night', 'Bridge'],
        ['one-long unicorn', 'Candle'],
      ]) {
        await ask(page, query);
        await shows(page, '[part~=title]', [title]);
      }
      assert.deepEqual(await page.evaluate('failures'), []);
    });

    it('recovers from going offline before the engine has come', async () => {
      const held = hold(chunkPath('open-index'));
      const page = await open(markup);
      const response = await held;
      await ask(page, 'river');
      await page.setOfflineMode(true);
      response.writeHead(503).end();
      await expectRecovery(page, ['Bridge']);
    });

    it('fetches the index while the engine is still on its way', async () => {
      const [engine, data] = [hold(chunkPath('open-index')), hold('/books.json')];
      const page = await open(markup);
      (await data).end(JSON_TEXT);
      site.server.requests.length = 0;
      (await engine).writeHead(307, { location: chunkPath('open-index') }).end();
      await ask(page, 'river');
      await shows(page, '[part~=title]', ['Bridge']);
      assert.ok(!site.server.requests.includes('/books.json'));
    });

    it('takes typing while the data stalls, then gives up and can try again', async () => {
      const held = hold('/books.json');
      const page = await open(markup);
      await sendHalf(held);
      await ask(page, 'river');
      await passTime(page);
      await expectRecovery(page, ['Bridge']);
    });

    it('gives up on code that stalls, and can try again', async () => {
      const held = hold(chunkPath('open-index'));
      const page = await open(markup);
      await held;
      await ask(page, '"long night"');
      await passTime(page);
      await expectRecovery(page, ['Candle']);
    });
  });
}

describe('<site-search presentation="modal">', () => {
  const markup = '<site-search src="/books.json" presentation="modal"></site-search>';

  const ways = {
    'its trigger': (page) => page.click(part('trigger')),
    'a hotkey': (page) => page.keyboard.press('/'),
  };
  for (const [way, openModal] of Object.entries(ways)) {
    it(`opens by ${way} without the network, and searches once that is back`, async () => {
      const page = await open(markup);
      await page.setOfflineMode(true);
      await shows(page, '[part=trigger] span', ['Search']);
      await openModal(page);
      await find(page, 'pierce/dialog:modal input:focus');
      await page.keyboard.sendCharacter('river');
      await expectRecovery(page, ['Bridge']);
      await shows(page, 'dialog [part=title]', ['Bridge']);
    });
  }
});
