import { SitesiftError } from '../../core/errors.js';
import type { Visit } from '../messages.js';
import { runInTab } from '../network/through-tab.js';
import { originOf, pageKey, webUrl } from '../urls.js';
import { highlightInPage } from './highlight.js';

const HIGHLIGHT = 'sitesift';
const STYLE = `::highlight(${HIGHLIGHT}) { background-color: #ffe066; color: #000 }`;
const LOAD_TIMEOUT_MS = 25_000;
const POLL_MS = 100;

/**
 * Resolves when a tab has loaded a URL, or has been given long enough. It asks rather than listens:
 * a move within one page can end before the tab's id is known, and may fire no event at all.
 */
async function loaded(tabId: number, url: string, before?: string): Promise<void> {
  let hasLeft = false;
  for (let waited = 0; waited < LOAD_TIMEOUT_MS; waited += POLL_MS) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const tab = await chrome.tabs.get(tabId);
    const isLoading = tab.status !== 'complete' || !!tab.pendingUrl;
    hasLeft ||= isLoading || tab.url !== before;
    if (!isLoading && (hasLeft || pageKey(tab.url ?? '') === pageKey(url))) return;
  }
}

/** Where the extension has no access, the address's text fragment marks the first match alone. */
async function highlight(tab: chrome.tabs.Tab, { url, words }: Visit): Promise<void> {
  const tabId = tab.id!;
  await loaded(tabId, url, tab.url);
  if (!(await runInTab(tabId, highlightInPage, HIGHLIGHT, originOf(url), words))) return;
  await chrome.scripting.insertCSS({ target: { tabId }, css: STYLE });
}

export async function open(visit: Visit): Promise<void> {
  const url = webUrl(visit.url);
  if (!url) throw new SitesiftError('option', 'This result has no address on the web.');
  const tab = await (visit.where === 'currentTab'
    ? chrome.tabs.update({ url })
    : chrome.tabs.create({ url, active: visit.where === 'newForegroundTab' }));
  // This fails only if the reader has closed the tab meanwhile.
  if (tab && visit.words.length > 0) highlight(tab, visit).catch(() => {});
}
