import { nothing, render } from 'lit';
import { searchData } from '../sites/search-data.js';
import { originOf, webUrl } from '../urls.js';
import { openResults } from '../views/results.js';
import { PopupModel } from './model.js';
import { PopupSearch } from './search.js';
import { renderFooter, renderHeader, renderUnavailable } from './view.js';

customElements.define('site-search', PopupSearch);
const search = document.querySelector<PopupSearch>('site-search')!;
await search.updateComplete;
search.focus();

const [{ id, url, incognito }] = await chrome.tabs.query({ active: true, currentWindow: true });
const model = new PopupModel({ id: id!, url: webUrl(url) ?? '', incognito }, update);
let shownPages: unknown;
let shownForm: unknown;

function update(): void {
  const { found, saved, page, form, isDiscovering } = model.state;
  const content = found ?? saved;
  if (content && content.pages !== shownPages) {
    shownPages = content.pages;
    // With an empty `lang`, the interface is in English and the data's language sets the stemmer.
    search.lang = '';
    const rest = searchData({ ...content, lang: content.lang ?? page?.lang });
    const manifests = found?.pieces.map(({ url }) => url) ?? [];
    search.data = content.pages.length > 0 ? [...manifests, rest] : manifests;
  }
  search.classList.toggle('idle', !content && !isDiscovering);
  search.hidden = !content && !isDiscovering && !page;

  render(
    search.hidden ? renderUnavailable(model) : nothing,
    document.getElementById('unavailable')!,
  );
  render(renderHeader(model), document.querySelector('header')!);
  render(renderFooter(model), document.querySelector('footer')!);
  if (form && form !== shownForm) document.querySelector<HTMLElement>('form [name]')?.focus();
  // If the focused button has been removed, return the focus to the search box.
  else if (document.activeElement === document.body) search.focus();
  shownForm = form;
}

/** Restores the query when the popup is reopened. Session storage keeps it in memory only. */
async function keepQuery(key: string): Promise<void> {
  const { session } = chrome.storage;
  search.addEventListener('input', () => void session.set({ [key]: search.query }));
  const { [key]: query } = await session.get<Record<string, string>>(key);
  if (!query || search.query) return;
  search.query = query;
  await search.updateComplete;
  search.renderRoot.querySelector('input')!.select();
}

openResults(search, 'currentTab', (opened, where) =>
  model.runAction(() => opened.then(() => where === 'newBackgroundTab' || close())),
);
model.runAction(() => model.start());
if (model.tab.url && !incognito) await keepQuery(`query ${originOf(model.tab.url)}`);
