import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { fullChromium, installedChromium, launchBrowser } from '../support/browser.js';
import { needs } from '../support/tools.js';

export const EXTENSION = fileURLToPath(new URL('../../dist/extension', import.meta.url));
export const needsChromium = needs('chromium', installedChromium);

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'sitesift-extension-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const scratchFolder = () => mkdtempSync(join(scratch, 'folder-'));

/** Waits until `read` gives this value, or text that matches this pattern. */
export async function until(read, expected) {
  const isPattern = expected instanceof RegExp;
  for (const deadline = Date.now() + 20_000; ; await pause(25)) {
    const actual = await read();
    if (isPattern ? expected.test(actual) : isDeepStrictEqual(actual, expected)) return;
    if (Date.now() < deadline) continue;
    if (isPattern) assert.match(String(actual), expected);
    assert.deepEqual(actual, expected);
  }
}

/** Runs in the page. */
function visible(selector) {
  const hosts = [...document.querySelectorAll('site-search, filter-list')];
  return [document, ...hosts.flatMap((host) => host.shadowRoot ?? [])]
    .flatMap((root) => [...root.querySelectorAll(selector)])
    .filter((element) => element.checkVisibility());
}

/** One of the extension's pages, used with real keys and clicks. */
class View {
  errors = [];

  constructor(page) {
    this.page = page;
    page.on('pageerror', ({ message }) => this.errors.push(message));
  }

  texts(selector) {
    return this.page.evaluate(
      `(${visible})(${JSON.stringify(selector)}).map((it) => it.innerText.replace(/\\s+/g, ' ').trim())`,
    );
  }

  shows(selector, expected) {
    const read = async () =>
      expected instanceof RegExp ? (await this.texts(selector)).join(' | ') : this.texts(selector);
    return until(read, expected);
  }

  /** Clicks the first control whose name starts with these words. */
  async click(name, selector = 'button') {
    const find = `(${visible})(${JSON.stringify(selector)})
      .find((it) => ${new RegExp(`^${name}\\b`)}.test((it.ariaLabel ?? it.innerText).trim()))`;
    await until(
      () => this.page.evaluate(`${find} ? 'found' : ${JSON.stringify(`no ${name}`)}`),
      'found',
    );
    await (await this.page.evaluateHandle(find)).click();
  }

  /** Types over what is in the box that has the cursor. */
  async type(text) {
    const select = () => {
      const { activeElement } = document.activeElement.shadowRoot ?? document;
      activeElement?.select?.();
      return activeElement?.localName;
    };
    await until(() => this.page.evaluate(select), 'input');
    await this.page.keyboard.type(text);
  }

  async finds(query, titles) {
    await this.type(query);
    await this.shows('[part=title]', titles);
  }

  /** Checks the view with axe in both colour schemes. SITESIFT_SCREENSHOTS names a folder for pictures. */
  async isSound(name) {
    const { page } = this;
    const folder = process.env.SITESIFT_SCREENSHOTS;
    await page.evaluate(AXE);
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      if (folder) {
        mkdirSync(folder, { recursive: true });
        await page.screenshot({
          path: join(folder, `${name}-${value}.png`),
          captureBeyondViewport: false,
        });
      }
      const { violations } = await page.evaluate('axe.run({ preload: false })');
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
    }
    assert.deepEqual(this.errors, []);
  }

  /** For an action that closes the view, whose last event may then go unanswered. */
  async closesAfter(action) {
    await action().catch((error) => assert.match(error.message, /closed|detached/i));
    await until(() => this.page.isClosed(), true);
  }

  close() {
    return this.closesAfter(() => this.page.evaluate(() => close()));
  }
}

/** A Chromium with the extension, whose profile outlives a restart. */
export class Reader {
  #profile = scratchFolder();

  constructor(folder = EXTENSION) {
    this.folder = folder;
  }

  async start() {
    this.browser = await launchBrowser({
      ...fullChromium,
      pipe: true,
      enableExtensions: true,
      defaultViewport: null,
      userDataDir: this.#profile,
      args: [...fullChromium.args, '--window-size=1280,900', '--screen-info={1280x900}'],
    });
    this.id = await this.browser.installExtension(this.folder);
    return this;
  }

  stop() {
    return this.browser.close();
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  async visit(url) {
    this.tab = await this.browser.newPage();
    await this.tab.goto(url);
    return this.tab;
  }

  /** Presses the toolbar button, after opening this address if one is given. */
  async popup(url) {
    if (url) await this.visit(url);
    await this.tab.bringToFront();
    const known = new Set(this.browser.targets());
    await this.tab.triggerExtensionAction((await this.browser.extensions()).get(this.id));
    const target = await this.browser.waitForTarget(
      (each) => !known.has(each) && each.url().endsWith('/popup.html'),
    );
    return new View(await target.asPage());
  }

  library(search = '') {
    return this.open(`library.html${search}`);
  }

  async open(path) {
    const view = new View(await this.browser.newPage());
    await view.page.goto(`chrome-extension://${this.id}/${path}`);
    return view;
  }

  async background() {
    return (
      await this.browser.waitForTarget((target) => target.url().endsWith('/background.js'))
    ).worker();
  }

  /** Automation cannot answer the browser's prompt, so this grants a host as the settings page does. */
  async grant(url) {
    const settings = await this.browser.newPage();
    await settings.goto('chrome://extensions');
    const pattern = `http://${new URL(url).hostname}/*`;
    await settings.evaluate(
      (id, host) => chrome.developerPrivate.addHostPermission(id, host),
      this.id,
      pattern,
    );
    await settings.close();
  }
}
