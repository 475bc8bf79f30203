import { after, afterEach, before } from 'node:test';
import { launchBrowser } from './browser.js';
import { serve } from './server.js';

/**
 * A server and a browser for one test file. `open` takes a path, a URL or a page's markup; the
 * page's `problems` are its uncaught errors and what it logged as one.
 */
export function usePages(routes, options) {
  const site = { open };
  let browser;
  let pages = [];

  before(async () => {
    [site.server, browser] = await Promise.all([serve(routes, options), launchBrowser()]);
  });
  afterEach(async () => {
    await Promise.all(pages.map((page) => page.close()));
    pages = [];
  });
  after(() => Promise.all([browser.close(), site.server.close()]));

  async function open(target, search = '') {
    const page = Object.assign(await browser.newPage(), { problems: [] });
    pages.push(page);
    page.on('pageerror', ({ message }) => page.problems.push(message));
    page.on('console', (log) => log.type() === 'error' && page.problems.push(log.text()));
    const isMarkup = target.includes('<');
    if (isMarkup) site.server.routes['/page'] = `<!doctype html><html lang="en">${target}`;
    await page.goto(new URL((isMarkup ? '/page' : target) + search, site.server.url).href);
    return page;
  }
  return site;
}

/** Waits until the elements that match, shadow roots included, have these texts. */
export async function shows(page, selector, expected) {
  const read = `[document, ...[...document.querySelectorAll('*')].flatMap((it) => it.shadowRoot ?? [])]
    .flatMap((root) => [...root.querySelectorAll(${JSON.stringify(selector)})])
    .filter((it) => it.checkVisibility()).map((it) => it.textContent.trim()).join(' | ')`;
  const wanted = expected.join(' | ');
  const deadline = Date.now() + 20_000;
  for (let actual; (actual = await page.evaluate(read)) !== wanted;) {
    if (Date.now() > deadline) throw new Error(`${selector} shows "${actual}", not "${wanted}".`);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}
