import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launchBrowser } from '../support/browser.js';
import { serve } from '../support/server.js';

export const SCRIPT = '<script type="module" src="/sitesift/site-search.js"></script>';

export const htmlPage = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><head><title>Test</title>${head}</head><body>${body}</body></html>`;

/** One browser for a file of tests. A test fails if its pages throw or write to the console. */
export function useBrowser(options) {
  let browser;
  let cleanUps = [];
  const logged = [];
  before(async () => (browser = await launchBrowser(options)));
  after(() => browser.close());
  afterEach(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
    cleanUps = [];
    assert.deepEqual(logged.splice(0), []);
  });

  return {
    async site(routes, options) {
      const server = await serve(routes, options);
      cleanUps.push(() => server.close());
      return server;
    },
    async open(url, prepare) {
      const context = await browser.createBrowserContext();
      cleanUps.push(() => context.close());
      const page = await context.newPage();
      page.on('pageerror', (error) => logged.push(error.message));
      page.on('console', (message) => logged.push(message.text()));
      await prepare?.(page);
      await page.goto(url);
      return page;
    },
  };
}

export const part = (name) => `site-search >>> [part~=${name}]`;

export async function focus(page, selector = 'site-search') {
  await page.$eval(selector, async (element) => {
    await customElements.whenDefined('site-search');
    await element.updateComplete;
    element.focus();
  });
}

/** The titles on screen, once the element has answered this query. */
export async function titlesFor(page, query, selector = 'site-search') {
  const titles = await page.waitForFunction(
    (query, selector) => {
      const element = document.querySelector(selector);
      const root = element?.shadowRoot;
      const isAnswered = element?.query === query && element.result && !element.isUpdatePending;
      return (
        isAnswered &&
        root.querySelector('[aria-busy=false]') &&
        [...root.querySelectorAll('[part=title]')]
          .filter((title) => title.checkVisibility())
          .map((title) => title.textContent.trim())
      );
    },
    {},
    query,
    selector,
  );
  return titles.jsonValue();
}

export async function search(page, query, selector) {
  await focus(page, selector);
  await page.keyboard.type(query);
  return titlesFor(page, query, selector);
}

export const urlOf = (page) => page.evaluate(() => location.href.slice(location.origin.length));

export const navigating = async (page, action) => Promise.all([page.waitForNavigation(), action()]);
