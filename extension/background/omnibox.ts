/** Searches the saved sites from the address bar. */
import { openIndex } from '../../sources/open-index.js';
import type { Hit, SearchIndex } from '../../core/types.js';
import type { Visit } from '../messages.js';
import { gatedFetch } from '../network/gate.js';
import { loadSites, onSitesChanged } from '../sites/database.js';
import { MERGED_FIELDS, mergeSites, searchData } from '../sites/search-data.js';
import { labelOf, webUrl } from '../urls.js';
import { visitOf } from '../visit.js';
import { navigate, open } from './open.js';

const MAX_SUGGESTIONS = 6;

let index: Promise<SearchIndex> | undefined;
let latestQuery = '';
/** The hits of the current suggestions, by URL. */
let suggestedHits = new Map<string, Hit>();

async function openSaved(): Promise<SearchIndex> {
  const data = searchData(mergeSites(await loadSites()));
  return openIndex(data, { fields: MERGED_FIELDS, fetch: gatedFetch });
}

/** XML has no way to write a control character. */
const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Chrome reads a description as XML, and Firefox as plain text. */
function describe({ title, titleParts, url }: Hit): string {
  if (chrome.runtime.getURL('').startsWith('moz-extension:')) return `${title} – ${labelOf(url)}`;
  const marked = titleParts.map(({ text, match }) =>
    match ? `<match>${escapeXml(text)}</match>` : escapeXml(text),
  );
  return `${marked.join('')} <dim>–</dim> <url>${escapeXml(labelOf(url))}</url>`;
}

async function suggestHits(
  query: string,
  suggest: (results: chrome.omnibox.SuggestResult[]) => void,
): Promise<void> {
  latestQuery = query;
  const saved = await (index ??= openSaved());
  const hits = query.trim() ? (await saved.search({ query, limit: MAX_SUGGESTIONS })).hits : [];
  if (query !== latestQuery) return;
  suggestedHits = new Map(hits.map((hit) => [hit.url, hit]));
  suggest(hits.map((hit) => ({ content: hit.url, description: describe(hit) })));
}

async function enter(text: string, where: Visit['where']): Promise<unknown> {
  const hit = suggestedHits.get(text);
  // If the background script was restarted since it suggested this URL, the hit is gone.
  if (hit || webUrl(text))
    return open({ ...(hit ? visitOf(hit) : { url: text, words: [] }), where });
  const url = chrome.runtime.getURL(`library.html?${new URLSearchParams({ q: text })}`);
  return navigate(url, where);
}

export function listenToOmnibox(): void {
  const { omnibox } = chrome;
  void omnibox.setDefaultSuggestion({ description: 'Search your saved sites' });
  onSitesChanged(() => (index = undefined));
  omnibox.onInputStarted.addListener(() => void (index ??= openSaved()));
  omnibox.onInputChanged.addListener((query, suggest) => void suggestHits(query, suggest));
  omnibox.onInputEntered.addListener((text, where) => void enter(text, where));
}
