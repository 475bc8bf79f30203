import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { DomUtils } from 'htmlparser2';
import { needs } from '../support/tools.js';
import { layout, page, Site } from './site.js';

const searchPage = (body) => ({ 'content/search.md': page({ title: 'Search' }, body) });
const inlineData = (element) => JSON.parse(DomUtils.textContent(element.children[0]));
const entries = (site, path) => site.scripts(path).map((src) => basename(src));

describe('attributes', needs('hugo'), () => {
  it('pass through a shortcode, with 0, false and quotes', () => {
    const site = new Site(
      searchPage(
        '{{< site-search src="/x.json" limit=0 some-option=false open=false url-state=true query="" placeholder=`"><b>&amp;` >}}',
      ),
    ).build();
    assert.deepEqual(site.attributes('site-search', 'search'), {
      src: '/x.json',
      limit: '0',
      'some-option': 'false',
      'url-state': '',
      query: '',
      placeholder: '"><b>&amp;',
    });
  });

  it('pass through a partial, with lists and maps', () => {
    const call = `{{ partial "sitesift/filter-list.html" (dict
      "src" (slice "/a.json" "/b.json") "facets" (slice "a" "b") "filters" (dict "price" 0)
      "synonyms" (slice (slice "car" "auto")) "group" false "query" .Params.absent
      "boosts" (slice (dict "where" (dict "inStock" true) "by" 2))
      "pins" (slice (dict "query" "gift" "urls" (slice "/a/")))
    ) }}`;
    const site = new Site({ 'layouts/index.html': layout(call) }).build();
    assert.deepEqual(site.attributes('filter-list', ''), {
      src: '/a.json /b.json',
      facets: 'a,b',
      filters: '{"price":0}',
      synonyms: '[["car","auto"]]',
      group: 'false',
      boosts: '[{"by":2,"where":{"inStock":true}}]',
      pins: '[{"query":"gift","urls":["/a/"]}]',
    });
  });

  it('steer the ranking from a shortcode', () => {
    const pins = '[{"query":"gift","urls":["/a/"]}]';
    const call = `{{< site-search src="/x.json" pins=\`${pins}\` recency=30 demote-release-notes=false >}}`;
    assert.deepEqual(new Site(searchPage(call)).build().attributes('site-search', 'search'), {
      src: '/x.json',
      pins,
      recency: '30',
      'demote-release-notes': 'false',
    });
  });

  it('may be bare words', () => {
    const site = new Site(searchPage('{{< site-search url-state >}}')).build();
    assert.equal(site.attributes('site-search', 'search')['url-state'], '');
  });
});

describe('the script tag', needs('hugo'), () => {
  let site;
  before(() => {
    const partial = (id) => `{{ partial "sitesift/site-search.html" (dict "page" . "id" "${id}") }}`;
    site = new Site(
      {
        'content/two.md': page({}, '{{< site-search >}}\n\n{{< site-search >}}'),
        'content/both.md': page({}, '{{< filter-list >}}\n\n{{< site-search >}}'),
        'content/header/search.md': page({}, '{{< site-search >}}'),
        'content/header/a.md': page({}),
        'layouts/header/single.html': layout(`${partial('top')}{{ .Content }}${partial('end')}`),
        'layouts/header/list.html': layout(`${partial('top')}{{ (.Paginate .Pages 1).PageNumber }}`),
        'layouts/index.html': layout('{{ partial "sitesift/site-search.html" . }}'),
      },
      { outputs: { home: ['HTML', 'sitesift'], page: ['HTML', 'AMP'] } },
    ).build();
  });

  for (const [path, what] of Object.entries({
    two: 'two shortcodes',
    'amp/two': 'a second output format',
    'header/a': 'two partials',
    'header/search': 'partials and a shortcode',
    'header/page/2': 'a later pager',
    '': 'a partial with no options',
  })) {
    it(`is written once for ${what}`, () => {
      assert.deepEqual(entries(site, path), ['site-search.js']);
    });
  }

  it('is one for both elements', () => assert.deepEqual(entries(site, 'both'), ['sitesift.js']));
});

describe("the index's address", needs('hugo'), () => {
  it('changes with a page, and only then', () => {
    const site = new Site({ ...searchPage('{{< site-search >}}'), 'content/a.md': page({}, 'a') });
    const address = (files) => site.write(files).build().attributes('site-search', 'search').src;
    const first = address({});
    assert.equal(address({}), first);
    const edited = address({ 'content/a.md': page({}, 'b') });
    const tagged = address({ 'content/a.md': page({ tags: ['x'] }, 'b') });
    assert.equal(new Set([first, edited, tagged]).size, 3);
  });
});

describe('a catalogue', needs('hugo'), () => {
  const TITLE = '</script><!-- "Free"';
  let site;
  before(() => {
    const list = (options) => page({ title: 'List' }, `{{< filter-list ${options} >}}`);
    site = new Site({
      'content/books/_index.md': list('section="books" ranges="pageCount" sort="inStock:asc"'),
      'content/books/a.md': page(
        { title: TITLE, price: 0, inStock: false, pageCount: 9, Author: 'Ada', aliases: ['/old'] },
        'Text that is not front matter.',
      ),
      'content/books/rare/_index.md': page({ title: 'Rare' }),
      'content/books/rare/b.md': page({ title: 'Nested' }),
      'content/books/hidden.md': page({ title: 'Hidden', sitesift: false }),
      'content/chosen.md': list('section="books" params="price" facets="author" inline=true'),
      'content/carded.md': list('section="books/rare" template="cards/book.html"'),
      'assets/cards/book.html': '<a href="{{ url }}">{{ title }}</a>',
    }).build('--minify');
  });

  it('holds the front matter of a section, with keys spelled as the attributes spell them', () => {
    const { src, ...others } = site.attributes('filter-list', 'books');
    assert.deepEqual(others, { ranges: 'pageCount', sort: 'inStock:asc' });
    assert.deepEqual(site.json(src).pages, [
      {
        title: TITLE,
        url: '/books/a/',
        section: 'books',
        price: 0,
        inStock: false,
        pageCount: 9,
        author: 'Ada',
      },
      { title: 'Nested', url: '/books/rare/b/', section: 'books' },
    ]);
  });

  it('can be inline, and keep to the params named', () => {
    const [record] = inlineData(site.elements('filter-list', 'chosen')[0]).pages;
    assert.deepEqual(record, {
      title: TITLE,
      url: '/books/a/',
      section: 'books',
      price: 0,
      author: 'Ada',
    });
  });

  it("takes the author's template from assets", () => {
    const [template] = site.elements('template', 'carded');
    assert.equal(DomUtils.getInnerHTML(template), '<a href="{{ url }}">{{ title }}</a>');
  });
});

describe('an inline index', needs('hugo'), () => {
  it('needs no output format, and builds though pages that hold it list each other', () => {
    const holder = (title, tag) => page({ title, sitesift: true }, `{{< ${tag} inline=true >}}`);
    const site = new Site(
      {
        'content/a.md': holder('A', 'site-search'),
        'content/b.md': holder('B', 'filter-list'),
        'content/c.md': page({ title: 'C' }, 'Text with `</script>`'),
      },
      { outputs: { home: ['HTML'] }, timeout: '5s' },
    ).build();
    const { generator, pages } = inlineData(site.elements('site-search', 'a')[0]);
    assert.equal(generator, 'sitesift');
    assert.deepEqual(
      pages.map(({ title, content }) => [title, content]),
      [
        ['A', undefined],
        ['B', undefined],
        ['C', 'Text with </script>'],
      ],
    );
  });
});

describe('a mistake', needs('hugo'), () => {
  const forgotten = { outputs: { home: ['HTML', 'JSON'] } };
  for (const [what, call, message, config] of [
    ['a forgotten output', 'site-search', /\[outputs\]\nhome = \["HTML", "JSON", "sitesift"\]/i, forgotten],
    ['an unknown section', 'filter-list section="bokos"', /search\.md:4:1.* section "bokos"/],
    ['a missing template', 'site-search template="c.html"', /Create assets\/c\.html/],
    ['two sources', 'site-search src="/a.json" inline=true', /two sources/],
    ['an unknown inline', 'site-search inline="yes"', /inline is "yes"/],
    ['an unnamed value', 'site-search "/a.json"', /name="value"/],
  ]) {
    it(`such as ${what} stops the build and names the cure`, () => {
      assert.throws(() => new Site(searchPage(`{{< ${call} >}}`), config).build(), message);
    });
  }

  it('such as a copy made before the build names the cure', () => {
    const site = new Site(searchPage('{{< site-search >}}'));
    rmSync(join(site.folder, 'themes/sitesift/assets'), { recursive: true });
    assert.throws(() => site.build(), /npm run build/);
  });
});
