/** Where site generators put their indexes. To support another generator, add a row. */
import type { Fields } from '../../core/types.js';
import { splitUrls } from '../../sources/locate.js';
import { foldersOf, webUrl } from '../urls.js';
import { hasRel, type PageTag, type PageTags } from './page.js';

/** Something that may be an index. */
export interface Candidate {
  /** The name shown to the user. */
  label: string;
  urls: string[];
  /** Data that is inline in the page, used in place of URLs. */
  text?: string;
  fields?: Fields;
  /** Whether it may list only some pages, as a feed or a catalogue does. */
  isPartial?: boolean;
  /** If set, the URL is a script, and this pattern finds the index's URL in its text. */
  pattern?: RegExp;
}

/** Markup that identifies a generator. In `path`, `$` stands for the matched value. */
type Marker = { generator: string; path?: string } & (
  | { attribute: string; of?: (tag: PageTag) => boolean }
  | { inline: RegExp }
  | { script: RegExp; pattern?: RegExp }
);

const QUOTED_DATA = /["'`]([^"'`\s]*search-data[^"'`\s]*\.json)["'`]/;

// prettier-ignore
const MARKERS: Marker[] = [
  { generator: 'Docsy', attribute: 'data-offline-search-index-json-src' },
  { generator: 'Hugo', attribute: 'data-url', of: (tag) => tag.attributes.id === 'search-wrapper', path: '$/index.json' },
  { generator: 'Hugo', attribute: 'data-json', of: (tag) => tag.name === 'form' },
  { generator: 'Quarto', attribute: 'content', of: (tag) => tag.attributes.name === 'quarto:offset', path: '$/search.json' },
  { generator: 'MkDocs', inline: /\bbase_url\s*=\s*["']([^"']*)/, path: '$/search/search_index.json' },
  { generator: 'MkDocs', inline: /^\s*{(?=[^]*"search")[^]*?"base":\s*"([^"]*)/, path: '$/search/search_index.json' },
  { generator: 'Relearn', inline: /\bindex_js_url\s*=\s*["'`]([^"'`]+)/ },
  { generator: 'Hugo', inline: /\b(?:lunrIndexURL|fuseIndexURL|indexURI)["']?\s*:\s*["']([^"']+)/ },
  { generator: 'Jekyll', inline: /SimpleJekyllSearch\([^]*?\bjson["']?\s*:\s*["']([^"']+)/ },
  { generator: 'Hexo', inline: /\bpath["']?\s*:\s*["']([^"']*search[^"'/]*\.(?:xml|json))["']/ },
  { generator: 'Quartz', inline: /["'`]([^"'`\s]*static\/contentIndex\.json)/ },
  { generator: 'Documenter', inline: /\bdocumenterBaseURL\s*=\s*["']([^"']*)/, path: '$/search_index.js' },
  { generator: 'mdBook', inline: /\bpath_to_searchindex_js\s*=\s*["']([^"']+)/ },
  { generator: 'mdBook', inline: /\bpath_to_root\s*=\s*["']([^"']*)/, path: '$/searchindex.js' },
  { generator: 'Just the Docs', script: /^(.*)\/just-the-docs\.js/, path: '$/search-data.json' },
  { generator: 'Zola', script: /^.*\/search_index\.[\w-]+\.js(?:on)?\b.*/ },
  { generator: 'Relearn', script: /^.*\/searchindex\.[\w-]+\.js\b.*/ },
  { generator: 'Hugo', script: /^.*\/[\w-]+\.search(?:\.min)?(?:\.\w+)?\.js\b.*/, pattern: QUOTED_DATA },
];

/** Tried in each folder that may be the site's root. `$` is the page's language. */
const COMMON_INDEXES = [
  'sitesift.json',
  'sitesift/manifest.json',
  'search/manifest.json',
  'index.json',
  'search.json',
  'search/search_index.json',
  'search/index.json',
  'search.xml',
  'search_index.$.json',
  'search_index.$.js',
  '$.search-data.json',
  'assets/js/search-data.json',
  'assets/js/data/search.json',
  'static/contentIndex.json',
];
const COMMON_FEEDS = ['feed.json', 'index.xml', 'feed.xml', 'atom.xml', 'rss.xml'];
const MAX_FOLDERS = 4;

function fieldsOf({ attributes }: PageTag): Fields | undefined {
  try {
    return JSON.parse(attributes.fields ?? '') as Fields;
  } catch {
    // The element ignores such an attribute too.
    return undefined;
  }
}

function fromElements(page: PageTags): Candidate[] {
  const scripts = page.named('script');
  return page.named('site-search', 'filter-list').flatMap((element) => {
    const urls = page.resolve(splitUrls(element.attributes.src ?? '').filter(Boolean));
    const script =
      scripts.find(({ parent }) => parent === element) ??
      scripts.find(({ text }) => /\bSITE_DATA\s*=/.test(text));
    const text =
      urls.length > 0 ? undefined : script?.text.replace(/^[^]*?\bSITE_DATA\s*=/, 'var data =');
    const isPartial = element.name === 'filter-list';
    const label = isPartial ? 'sitesift catalogue' : 'sitesift index';
    return urls.length > 0 || text
      ? { label, urls, text, fields: fieldsOf(element), isPartial }
      : [];
  });
}

function fromLinks(page: PageTags): Candidate[] {
  return page.named('link').flatMap((link) => {
    const { type = '', href = '' } = link.attributes;
    const isFeed =
      hasRel(link, 'alternate') && /^application\/(rss\+xml|atom\+xml|feed\+json)/i.test(type);
    const isIndex =
      (hasRel(link, 'alternate') && /^application\/json\b/i.test(type)) ||
      (hasRel(link, 'search') && /json/i.test(type + href)) ||
      (hasRel(link, 'preload') && /(index|search)[^/]*\.json\b/i.test(href));
    if (!href || (!isFeed && !isIndex)) return [];
    return page
      .resolve([href])
      .map((url) => ({ label: isFeed ? 'Feed' : 'Search index', urls: [url], isPartial: isFeed }));
  });
}

function valuesOf(marker: Marker, page: PageTags): (string | undefined)[] {
  if ('attribute' in marker) {
    return page.tags
      .filter(marker.of ?? Boolean)
      .map(({ attributes }) => attributes[marker.attribute]);
  }
  const scripts = page.named('script');
  const matches =
    'inline' in marker
      ? scripts.map(({ text }) => marker.inline.exec(text))
      : page
          .resolve(scripts.map(({ attributes }) => attributes.src))
          .map((url) => marker.script.exec(url));
  return matches.map((match) => match?.at(-1)?.replaceAll('\\/', '/'));
}

function fromMarkers(page: PageTags): Candidate[] {
  return MARKERS.flatMap((marker) => {
    const { generator, path } = marker;
    const links = valuesOf(marker, page)
      .filter((value) => value !== undefined)
      .map((value) =>
        path ? (value || '.').replace(/\/$/, '') + path.slice(1) : value || undefined,
      );
    const pattern = 'pattern' in marker ? marker.pattern : undefined;
    return page
      .resolve(links)
      .map((url) => ({ label: `${generator} index`, urls: [url], pattern }));
  });
}

/** The indexes that the page refers to, most reliable first. */
export const declaredCandidates = (page: PageTags): Candidate[] => [
  ...fromElements(page),
  ...fromLinks(page),
  ...fromMarkers(page),
];

/** The likely root, then the folders under it, then those above it. */
export function likelyRoots({ url, home }: PageTags): string[] {
  const folders = foldersOf(url);
  const at = folders.indexOf(home);
  const above = folders.slice(0, at).reverse();
  return [...folders.slice(at, at + MAX_FOLDERS - Math.min(at, 1)), ...above].slice(0, MAX_FOLDERS);
}

export function commonCandidates(folder: string, kind: 'index' | 'feed', lang = 'en'): Candidate[] {
  const language = /^[a-z]+/i.exec(lang)?.[0].toLowerCase() ?? 'en';
  const isFeed = kind === 'feed';
  return (isFeed ? COMMON_FEEDS : COMMON_INDEXES).map((path) => ({
    label: isFeed ? 'Feed' : 'Search index',
    urls: [webUrl(path.replace('$', language), folder)!],
    isPartial: isFeed,
  }));
}
