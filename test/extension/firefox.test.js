// Automation can neither press Firefox's toolbar button nor open an extension's page. So a copy of
// the extension gets access to loopback, opens its pages in hidden tabs, and works them by script.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findProgram, needs } from '../support/tools.js';
import { EXTENSION, scratchFolder, until } from './browser.js';
import { html, records, redirect, site } from './sites.js';

const firefox = findProgram('firefox-esr', 'firefox');

/** Runs in the popup, and then in the full page. */
async function drive(reportUrl) {
  const report = (text) => navigator.sendBeacon(`${reportUrl}?${encodeURIComponent(text)}`);
  async function waitFor(find) {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 50));
    return find();
  }
  const status = async (pattern) =>
    report(
      await waitFor(
        () => pattern.exec(document.getElementById('status')?.textContent.trim())?.input,
      ),
    );
  const click = async (label) =>
    (
      await waitFor(() =>
        [...document.querySelectorAll('button')].find((it) => it.textContent.trim() === label),
      )
    ).click();
  async function search(tag, query) {
    const element = await waitFor(() => document.querySelector(tag));
    report((await element.search(query)).hits.map(({ title }) => title).join());
    return element;
  }

  if (location.pathname === '/popup.html') {
    await status(/pages/);
    await search('site-search', 'bowline');
    await click('Read the site instead');
    await click('Read the site');
    await status(/^Saved/);
    const element = await search('site-search', 'sextant');
    await chrome.tabs.create({ url: 'library.html', active: false });
    element.shadowRoot.querySelector('a').click();
  } else {
    await search('filter-list', 'almanac');
  }
}

function drivenCopy(url) {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  cpSync(EXTENSION, folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(path('manifest.json'), 'utf8'));
  manifest.host_permissions = ['http://127.0.0.1/*'];
  manifest.background.scripts.push('begin.js');
  writeFileSync(path('manifest.json'), JSON.stringify(manifest));
  writeFileSync(
    path('begin.js'),
    "chrome.runtime.onInstalled.addListener(() => chrome.tabs.create({ url: 'popup.html', active: false }))",
  );
  writeFileSync(path('drive.js'), `(${drive})('${url}/report')`);
  for (const page of ['popup.html', 'library.html'])
    appendFileSync(path(page), '<script type="module" src="drive.js"></script>');
  return folder;
}

it(
  'finds, reads, saves, searches and highlights in Firefox',
  needs('firefox', firefox),
  async (t) => {
    const other = await site(t, {});
    const modes = [];
    const server = await site(t, {
      '/': html('Home', '<a href="/stars/">Stars</a> <a href="/away/">Away</a>'),
      '/stars/': html('Stars', '<p>Take a sextant and an almanac.</p>'),
      '/away/': redirect(other.url),
      '/report': '',
      '/index.json': (request, response) => {
        modes.push(request.headers['sec-fetch-mode']);
        response.end(JSON.stringify(records()));
      },
    });
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: firefox,
      extraPrefsFirefox: { 'network.dns.disabled': true, 'dom.min_background_timeout_value': 4 },
    });
    t.after(() => browser.close());
    const tab = await browser.newPage();
    await tab.goto(server.url);
    await tab.bringToFront();
    await browser.installExtension(drivenCopy(server.url));

    const reports = () =>
      server.requests.flatMap((url) =>
        url.startsWith('/report?') ? decodeURIComponent(url.slice(8)) : [],
      );
    await until(reports, [
      'Search index · 2 pages · full text',
      'Knots',
      'Saved copy · 2 pages · just now',
      'Stars',
      'Stars',
    ]);
    await until(
      () =>
        tab.evaluate(() => [...(CSS.highlights.get('sitesift') ?? [])].map(String)).catch(String),
      ['sextant'],
    );
    // It came through the tab, which is all that activeTab would allow.
    assert.deepEqual(modes, ['same-origin']);
    assert.deepEqual(other.requests, []);
  },
);
