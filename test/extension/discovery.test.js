import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { discover, rootOf } from '../../extension/discovery/discover.ts';
import { PageTags } from '../../extension/discovery/page.ts';
import { allowOrigin, gatedFetch } from '../../extension/network/gate.ts';
import { filesOf, largeSite } from '../pieces/helpers.js';
import { html, records, redirect, rss, site } from './sites.js';

const PAGES = records('/base/');
const JSON_PAGES = JSON.stringify(PAGES);
const script = (text) => `<script>${text}</script>`;
const external = (src) => `<script src="${src}"></script>`;

async function discoverAt(t, markup, routes, path = '/base/tides/') {
  const server = await site(t, routes);
  allowOrigin(server.url);
  const page = new PageTags(server.url + path, html('Page', markup));
  const { found, ...rest } = await discover(page);
  const local = (url) => url.replace(server.url, '');
  return {
    ...rest,
    found,
    server,
    at: found?.urls.map(local).join(' '),
    root: found && local(rootOf(found, page.url)),
  };
}

describe('what a page names', () => {
  // None of these is at a usual path of a folder that holds the page, so no probe can find it.
  // prettier-ignore
  const MARKED = [
    ['a sitesift element', '<site-search src="../all.json"></site-search>', '/base/all.json'],
    ['a catalogue', '<filter-list src="/x/books.json"></filter-list>', '/x/books.json'],
    ['a <base>', '<base href="/x/"><site-search src="all.json"></site-search>', '/x/all.json'],
    ['an alternate link', '<link rel="alternate" type="application/json" href="/x/i.json">', '/x/i.json'],
    ['a search link', '<link rel=search href=/x/search.json>', '/x/search.json'],
    ['a preload link', '<link rel="preload" as="fetch" href="/x/index.json">', '/x/index.json'],
    ['a feed link', '<link rel="alternate" type="application/feed+json" href="/x/f.json">', '/x/f.json'],
    ['Docsy', '<input data-offline-search-index-json-src="/x/offline.1f.json">', '/x/offline.1f.json'],
    ['Congo', '<div id="search-wrapper" data-url="/x/"></div>', '/x/index.json'],
    ['Stack', '<form data-json="/x/find/index.json"></form>', '/x/find/index.json'],
    ['Quarto', '<meta name="quarto:offset" content="../../x/">', '/x/search.json'],
    ['MkDocs', script('var base_url = "../../x", shortcuts = {};'), '/x/search/search_index.json'],
    ['Material', '<script id="__config" type="application/json">{"base": "/x", "search": "w.js"}</script>', '/x/search/search_index.json'],
    ['Relearn', script('window.relearn.index_js_url="/x/searchindex.en.js?17"'), '/x/searchindex.en.js?17'],
    ['LoveIt', script('window.config={"search":{"lunrIndexURL":"\\/x\\/index.json"}}'), '/x/index.json'],
    ['Academic', script('const search_config = {"indexURI":"/x/index.json"}'), '/x/index.json'],
    ['Jekyll', script("SimpleJekyllSearch({ searchInput: box, json: '/x/all.json' })"), '/x/all.json'],
    ['Hexo', script('var CONFIG = {"root":"/","path":"/x/search.json"}'), '/x/search.json'],
    ['Quartz', script('const fetchData = fetch("../../x/static/contentIndex.json")'), '/x/static/contentIndex.json'],
    ['Documenter', script('documenterBaseURL="../../x"'), '/x/search_index.js'],
    ['mdBook', script('window.path_to_searchindex_js = "../../x/searchindex-4f.js";'), '/x/searchindex-4f.js'],
    ['an older mdBook', script('var path_to_root = "../../x/";'), '/x/searchindex.js'],
    ['Just the Docs', external('/x/assets/js/just-the-docs.js'), '/x/assets/js/search-data.json'],
    ['Zola', external('/x/search_index.de.js'), '/x/search_index.de.js'],
    ['hugo-book', external('/x/en.search.min.9a.js'), '/x/en.search-data.min.7c.json'],
  ];
  for (const [name, markup, path] of MARKED) {
    it(name, async (t) => {
      const routes = {
        [path.split('?')[0]]: PAGES,
        '/x/en.search.min.9a.js': 'const url="/x/en.search-data.min.7c.json";fetch(url)',
      };
      assert.equal((await discoverAt(t, markup, routes)).at, path);
    });
  }

  it("an element's several sources and its fields", async (t) => {
    const markup = `<site-search src="/a.json /b.json" fields='{"title": "label"}'></site-search>`;
    const labelled = PAGES.map((page) => ({ ...page, label: page.title.toUpperCase() }));
    const { found } = await discoverAt(t, markup, {
      '/a.json': [labelled[0]],
      '/b.json': [labelled[1]],
    });
    assert.deepEqual(
      found.pages.map(({ title }) => title),
      ['TIDES', 'KNOTS'],
    );
  });

  it('data inside the page', async (t) => {
    for (const markup of [
      `<site-search><script type="application/json">${JSON_PAGES}</script></site-search>`,
      `<site-search></site-search>${script(`const SITE_DATA = Object.freeze({ pages: ${JSON_PAGES} });`)}`,
    ]) {
      const { found, root } = await discoverAt(t, markup, {});
      assert.deepEqual([found.pageCount, root], [2, '/base/']);
    }
  });

  it('why a named index failed, if there is no other', async (t) => {
    const { problem } = await discoverAt(t, '<site-search src="/gone.json"></site-search>', {});
    assert.match(problem.message, /gone\.json answered with HTTP 404/);
  });
});

describe('usual paths', () => {
  const STYLES = '<link rel="stylesheet" href="/base/css/site.css">';
  const FEED = '<link rel="alternate" type="application/rss+xml" href="/base/index.xml">';

  it('are tried under a sub-path, with or without a hint of it', async (t) => {
    for (const markup of [STYLES, '']) {
      const { at, root } = await discoverAt(t, markup, {
        '/index.json': records('/blog/'),
        '/base/search.json': PAGES,
      });
      assert.deepEqual([at, root], ['/base/search.json', '/base/']);
    }
  });

  it("do not give the index of the host's other site", async (t) => {
    assert.equal((await discoverAt(t, STYLES, { '/index.json': records('/blog/') })).at, undefined);
  });

  it('give full text before a feed of summaries that the page names', async (t) => {
    const feed = { '/base/index.xml': rss([...PAGES, { title: 'More', url: '/base/more/' }]) };
    assert.equal(
      (await discoverAt(t, FEED, { ...feed, '/base/index.json': PAGES })).at,
      '/base/index.json',
    );
    const { at, found } = await discoverAt(t, FEED, feed);
    assert.deepEqual([at, found.isFullText], ['/base/index.xml', false]);
  });

  it('give an index in pieces, even beside a feed', async (t) => {
    const pieces = await filesOf(largeSite(9), {}, '/base/search/');
    const routes = { '/base/index.xml': rss(PAGES), ...pieces };
    const { at, found } = await discoverAt(t, FEED, routes);
    assert.deepEqual([at, found.pageCount], ['/base/search/manifest.json', 9]);
  });

  it('are not fooled by a page for every address, or by other JSON', async (t) => {
    const routes = {
      '/search.json': html('Not found'),
      '/index.json': { name: 'settings', items: [{ id: 1 }, { id: 2 }] },
      '/search/manifest.json': { name: 'App', icons: [{ src: '/icon.png' }] },
    };
    const { found, problem } = await discoverAt(t, '', routes);
    assert.deepEqual([found, problem], [undefined, undefined]);
  });
});

it('asks nothing of another origin, by link, script, redirect or next page', async (t) => {
  const other = await site(t, { '/index.json': PAGES });
  const feed = {
    version: 'https://jsonfeed.org/version/1.1',
    next_url: `${other.url}/next.json`,
    items: [{ id: '1', url: `${other.url}/page/`, content_text: 'Text' }],
  };
  const markup = `<site-search src="${other.url}/index.json"></site-search>${external(`${other.url}/en.search.js`)}`;
  const routes = { '/index.json': redirect(`${other.url}/index.json`), '/feed.json': feed };
  const { at, root, crossOrigin } = await discoverAt(t, markup, routes);
  assert.deepEqual([at, root, crossOrigin.urls], ['/feed.json', '/', [`${other.url}/index.json`]]);
  await assert.rejects(gatedFetch(`${other.url}/index.json`), /does not follow unasked/);
  assert.deepEqual(other.requests, []);
});
