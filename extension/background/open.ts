import { sleep, withDeadline } from '../../core/deadline.js';
import { SitesiftError } from '../../core/errors.js';
import type { Visit } from '../messages.js';
import { runInTab } from '../network/through-tab.js';
import { originOf, pageKey, webUrl } from '../urls.js';
import { highlightInPage } from './highlight.js';

const HIGHLIGHT = 'sitesift';
const STYLE = `::highlight(${HIGHLIGHT}) { background-color: #ffe066; color: #000 }`;
const LOAD_TIMEOUT_SECONDS = 25;
const POLL_MS = 100;

/**
 * Resolves when a tab has loaded a URL. This polls, because a navigation within one page can finish
 * before the tab's ID is known, and may fire no event at all.
 */
const waitForLoad = (before: chrome.tabs.Tab, url: string): Promise<void> =>
  withDeadline({ seconds: LOAD_TIMEOUT_SECONDS }, async (signal) => {
    for (let hasLeft = false; ;) {
      await sleep(POLL_MS, signal);
      const tab = await chrome.tabs.get(before.id!);
      const isLoading = tab.status !== 'complete' || !!tab.pendingUrl;
      hasLeft ||= isLoading || tab.url !== before.url;
      if (!isLoading && (hasLeft || pageKey(tab.url ?? '') === pageKey(url))) return;
    }
  });

/** Without access to the site this does nothing, and the URL's text fragment marks one match. */
async function highlight(tab: chrome.tabs.Tab, { url, words }: Visit): Promise<void> {
  const tabId = tab.id!;
  // A page that is still loading at the deadline is highlighted as far as it has loaded.
  await waitForLoad(tab, url).catch(() => {});
  if (!(await runInTab(tabId, highlightInPage, HIGHLIGHT, originOf(url), words))) return;
  await chrome.scripting.insertCSS({ target: { tabId }, css: STYLE });
}

export const navigate = (
  url: string,
  where: Visit['where'],
): Promise<chrome.tabs.Tab | undefined> =>
  where === 'currentTab'
    ? chrome.tabs.update({ url })
    : chrome.tabs.create({ url, active: where === 'newForegroundTab' });

export async function open(visit: Visit): Promise<void> {
  const url = webUrl(visit.url);
  if (!url) throw new SitesiftError('option', 'This result has no address on the web.');
  const tab = await navigate(url, visit.where);
  // This fails only if the user has closed the tab meanwhile.
  if (tab && visit.words.length > 0) highlight(tab, visit).catch(() => {});
}
