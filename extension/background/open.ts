import { SitesiftError } from '../../core/errors.js';
import type { Visit } from '../messages.js';
import { runInTab } from '../network/through-tab.js';
import { originOf, webUrl } from '../urls.js';
import { highlightInPage } from './highlight.js';

const HIGHLIGHT = 'sitesift';
const STYLE = `::highlight(${HIGHLIGHT}) { background-color: #ffe066; color: #000 }`;
const LOAD_TIMEOUT_MS = 25_000;

/** Resolves when a tab has loaded, or has been given long enough. */
function loaded(tabId: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, LOAD_TIMEOUT_MS);
    function end(): void {
      clearTimeout(timer);
      chrome.tabs.onUpdated.removeListener(listener);
      resolve();
    }
    function listener(id: number, { status }: { status?: string }): void {
      if (id === tabId && status === 'complete') end();
    }
    chrome.tabs.onUpdated.addListener(listener);
  });
}

/** Where the extension has no access, the address's text fragment marks the first match alone. */
async function highlight(tabId: number, { url, words }: Visit): Promise<void> {
  await loaded(tabId);
  if (!(await runInTab(tabId, highlightInPage, HIGHLIGHT, originOf(url), words))) return;
  await chrome.scripting.insertCSS({ target: { tabId }, css: STYLE });
}

export async function open(visit: Visit): Promise<void> {
  const url = webUrl(visit.url);
  if (!url) throw new SitesiftError('option', 'This result has no address on the web.');
  const tab = await (visit.where === 'currentTab'
    ? chrome.tabs.update({ url })
    : chrome.tabs.create({ url, active: visit.where === 'newForegroundTab' }));
  if (tab?.id !== undefined && visit.words.length > 0) void highlight(tab.id, visit);
}
