import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { decodePage } from '../../sources/syntax/page-encoding.ts';
import { extractPage } from '../../extract/extract.ts';
import { compileSelectors } from '../../extract/selectors.ts';
import { assembleSite } from '../../extract/site.ts';
import { HTML_TEXT_CASES } from '../support/html-text-cases.js';
import { html } from './support.js';

const extract = (body, head, rules) =>
  extractPage(html(body, head), '/blog/post/', rules && compileSelectors({ fields: {}, ...rules }));
const record = (...page) => extract(...page).record;
const meta = (name, content) => `<meta property="${name}" content="${content}">`;
const PROSE = 'The words of the page itself, at some length.';

/** Each case is `[what, ...input, expected]`. */
function table(cases, actual) {
  for (const [what, ...input] of cases) {
    const expected = input.pop();
    it(what, () => assert.deepEqual(actual(...input), expected));
  }
}

describe('the text of a page', () => {
  table(
    [
      ['is its main', `<p>Banner</p><main>${PROSE}</main><p>Legal</p>`, PROSE],
      ['is its role=main', `<p>Banner</p><div role="main">${PROSE}</div>`, PROSE],
      ['is its lone article', `<p>Banner</p><article>${PROSE}</article>`, PROSE],
      ['is its block named content', `<p>Banner</p><div id="content">${PROSE}</div>`, PROSE],
      ['is all of several articles', '<article>one</article><article>two</article>', 'one two'],
      ['is not an empty main', `<main></main><p>${PROSE}</p>`, PROSE],
      [
        'is not a small block named content',
        `<div class="content">Ad</div>${PROSE}`,
        `Ad ${PROSE}`,
      ],
      [
        'lacks what surrounds it',
        `<header>a</header><nav>b</nav><div id="sidebar">c</div>${PROSE}<aside>d</aside><footer>e</footer>`,
        PROSE,
      ],
      [
        'lacks menus and controls inside main',
        `<main><ol class="breadcrumb"><li>a</ol>${PROSE}<button>b</button><form>c</form><p hidden>d</p><span class="sr-only">e</span></main>`,
        PROSE,
      ],
      ['lacks the banner above the title', `<div>Banner</div><h1>Title</h1>${PROSE}`, PROSE],
      [
        'lacks scripts, styles and drawings',
        'a<script>"<p>"</script><style>p{}</style><svg><text>x</text></svg><template><p>y</template><!-- z -->b',
        'a b',
      ],
      [
        "keeps an article's own header, asides and menus",
        `<article><header>a</header><aside>b</aside><div class="menu">c</div>${PROSE}</article>`,
        `a b c ${PROSE}`,
      ],
      ['keeps a hidden tab', `${PROSE}<div role="tabpanel" hidden>b</div>`, `${PROSE} b`],
      ['keeps a page that is one form', `<form><nav>a</nav>${PROSE}</form>`, PROSE],
      ['keeps a wrapper with a misleading name', `<div class="has-sidebar">${PROSE}</div>`, PROSE],
      ['survives a nav that is not closed', `<nav>a<main>${PROSE}</main>`, PROSE],
      ['keeps blocks apart', '<ul><li>a<li>b</ul><table><tr><td>c<td>d<br>e</table>', 'a b c d e'],
      ['keeps links apart', '<a href=/a>a</a><a href=/b>b</a>', 'a b'],
      [
        'keeps words whole',
        'un<b>believ</b>able <ruby>漢<rt>kan</rt></ruby>字',
        'unbelievable 漢字',
      ],
      ['decodes entities once', '&amp;lt; &lt;div&gt;&nbsp;&eacute;', '&lt; <div> é'],
      [
        'lacks line numbers, but not numbered code',
        '<pre class="line-numbers">1\n2</pre><pre class="line-numbers">x = 1</pre>',
        'x = 1',
      ],
    ],
    (body) => record(body).content,
  );
});

describe('the cases that all HTML readers share', () => {
  for (const [body, text] of HTML_TEXT_CASES) {
    it(JSON.stringify(body), () => assert.equal(record(body).content, text));
  }
});

describe('the anchor of a section', () => {
  table(
    [
      ['is on the heading', '<h2 id="a">T<a href="#a">¶</a></h2>', 'a'],
      ['is inside it', '<h2><a name="a"></a><a href="#a">T</a></h2>', 'a'],
      ['is around it', '<section id="a"><span id="b"></span><div><h2>T</h2></div></section>', 'a'],
      ['is just before it', '<a name="a"></a>\n<h2>T</h2>', 'a'],
      ['is on a term', '<dl><dt>plain<dd>x<dt id="a">T<dd>y</dl>', 'a'],
      ["is not an earlier heading's", '<div id="a"><h2>S</h2><h3>T</h3></div>', ''],
      ["is not an earlier paragraph's", '<p id="a">text</p><a id="b"></a>more<h2>T</h2>', ''],
      ['is there for a question that unfolds', '<h3 id="a"><button>T</button></h3>', 'a'],
    ],
    (body) =>
      record(`<main><h1>Title</h1>${body}</main>`).sections.find((s) => s.title === 'T').anchor,
  );

  it('starts the text that is its own', () => {
    const { content, sections } = record('<h1>T</h1>a<h2 id="x">X</h2>b<h3 id="y">Y</h3>c');
    assert.equal(content, 'a');
    assert.deepEqual(sections, [
      { anchor: 'x', title: 'X', content: 'b' },
      { anchor: 'y', title: 'Y', content: 'c' },
    ]);
  });
});

describe('the title of a page', () => {
  const head = '<title>Page | Site</title>';
  table(
    [
      ['is its h1', '<main><h1>A <i>longer</i> name</h1></main>', head, 'A longer name'],
      ["is not the site's h1", '<h1>Site</h1><main><h2>Page</h2></main>', head, 'Page'],
      ["is not the site's h1 without a main", '<h1>Site</h1><h2>Page</h2>', head, 'Page'],
      ['may be above main', '<header><h1>Page</h1></header><main>x</main>', head, 'Page'],
      ["is not a chapter's h1", '<h1>One</h1><h1>Two</h1>', '<title>Page</title>', 'Page'],
      ["is the head's, less the site", 'x', head + meta('og:site_name', 'Site'), 'Page'],
      ["is not a drawing's", '<svg><title>Icon</title></svg>x', '', '/blog/post/'],
    ],
    (body, head) => record(body, head).title,
  );
});

describe('the other fields', () => {
  it('come from the head', () => {
    const head = [
      meta('article:published_time', '2024-03-01T23:00:00-08:00'),
      meta('article:section', 'News'),
      meta('article:tag', 'a'),
      meta('article:tag', 'b'),
      meta('og:image', 'https://cdn.example/a.png'),
      '<meta name="Description" content="In &amp; out">',
    ].join('');
    assert.deepEqual(record('<h1>T</h1>x', head), {
      title: 'T',
      url: '/blog/post/',
      lang: 'en',
      date: '2024-03-01T23:00:00-08:00',
      section: 'News',
      summary: 'In & out',
      tags: ['a', 'b'],
      image: 'https://cdn.example/a.png',
      content: 'x',
      sections: [],
    });
  });

  it('come from the content', () => {
    const { date, tags, image } = record(
      `<nav><time datetime="1999-01-01"></time><img src="nav.png"></nav>
      <main><img src="/logo.svg"><h1>T</h1><time datetime="2024-03-01">March</time>
      <img width="16" src="dot.png"><img src="../b.png"><footer><a rel="tag" href="/t">#c</a></footer></main>`,
    );
    assert.deepEqual(
      { date, tags, image },
      { date: '2024-03-01', tags: ['c'], image: '/blog/b.png' },
    );
  });

  it('come from JSON-LD and keywords', () => {
    const { date, tags } = record(
      'x',
      '<script type="application/ld+json">{"@graph":[{"datePublished":"2020-05-06"}]}</script><meta name="keywords" content="a b, c">',
    );
    assert.deepEqual({ date, tags }, { date: '2020-05-06', tags: ['a b', 'c'] });
  });
});

describe('a page is skipped', () => {
  const refresh = (content) => `<meta http-equiv="Refresh" content="${content}">`;
  table(
    [
      ['for noindex', 'x', '<meta name="ROBOTS" content="follow, NoIndex">', 'noindex'],
      ['for none', 'x', '<meta name="robots" content="none">', 'noindex'],
      [
        'not for a preview setting',
        'x',
        '<meta name="robots" content="max-image-preview:none">',
        undefined,
      ],
      ['for a redirect', 'x', refresh('0; url=/new/'), 'redirect'],
      ['for a scripted redirect', 'Wait', '<title>Redirecting…</title>', 'redirect'],
      [
        'for a bare script',
        '<script>location.replace("/a")</script>',
        '<title>Redirect</title>',
        'redirect',
      ],
      [
        'for a page that has moved',
        'Go on.',
        '<title>Page moved</title><script>window.location.href = "/a"</script>',
        'redirect',
      ],
      [
        'not for a page about redirects',
        '<code>location.href = url</code>',
        '<title>Redirect</title>',
        undefined,
      ],
      [
        'not for a long one',
        `<h2>How</h2>${'Words. '.repeat(40)}`,
        '<title>Redirecting</title>',
        undefined,
      ],
      ['not for a reload', 'x', refresh('300'), undefined],
      [
        'not for a redirect without scripts',
        'x',
        `<noscript>${refresh('0;/a')}</noscript>`,
        undefined,
      ],
      ['for being empty', '<nav>x</nav>', '', 'empty'],
    ],
    (body, head) => extract(body, head).skipped,
  );
});

describe("Pagefind's attributes", () => {
  it('choose the text', () => {
    const { title, content } = record(
      `<h1>Title</h1><main>out<p data-pagefind-body>a <b data-pagefind-ignore>no</b></p>out
      <div class="sidebar" data-pagefind-body><img alt="b" data-pagefind-index-attrs="alt,title"></div></main>`,
    );
    assert.deepEqual({ title, content }, { title: 'Title', content: 'a b' });
  });

  it('capture text, attributes and literals', () => {
    const page = record(
      `<h1>T</h1><a title="Home" data-pagefind-meta="label, hint[title], note:a, b: c">Link</a>
      <i data-pagefind-filter="author">Ada</i><i data-pagefind-filter="author">Ben</i>
      <i data-pagefind-filter="kind:one" data-n="0" data-pagefind-sort="rank[data-n]"></i>
      <b data-pagefind-meta="title">Named</b>`,
    );
    const { title, label, hint, note, author, kind, rank } = page;
    assert.deepEqual(
      [title, label, hint, note, author, kind, rank],
      ['Named', 'Link', 'Home', 'a, b: c', ['Ada', 'Ben'], ['one'], '0'],
    );
  });

  it('capture inside ignore, but not inside ignore="all"', () => {
    const { a, b, content } = record(
      `x<p data-pagefind-ignore><i data-pagefind-meta="a">1</i></p>
      <p data-pagefind-ignore="all"><i data-pagefind-meta="b">2</i></p>`,
    );
    assert.deepEqual([a, b, content], ['1', undefined, 'x']);
  });

  it('use a default only where the page has nothing', () => {
    const head =
      '<meta property="og:image" content="/d.png" data-pagefind-default-meta="image[content]">';
    assert.equal(record('<h1>T</h1>', head).image, '/d.png');
    assert.equal(record('<h1>T</h1><img src="/own.png">', head).image, '/own.png');
  });

  it('cannot replace the text or reach a prototype', () => {
    const page = record('x<i data-pagefind-meta="sections:1" data-pagefind-filter="__proto__:2">');
    assert.deepEqual(page.sections, []);
    assert.equal(Object.getPrototypeOf(page), Object.prototype);
  });
});

describe('selectors', () => {
  it('choose fields and text', () => {
    const fields = {
      title: { selector: 'header > :is(h2, h3):first-child' },
      content: { selector: '.text' },
      tags: { selector: 'h2 + ul li:not(.more)' },
      price: { selector: '[data-price]', attribute: 'data-price' },
      author: { selector: 'meta[name=author]' },
    };
    const { title, content, tags, price, author } = record(
      `<header><h2>Name</h2><ul><li>a<li>b<li class="more">…</ul></header><main data-price="0">out</main>
      <footer class="text">in <b class="ad">no</b></footer>`,
      '<meta name="author" content="Ada">',
      { fields, ignore: '.ad' },
    );
    assert.deepEqual([title, content, tags, price, author], ['Name', 'in', ['a', 'b'], '0', 'Ada']);
  });

  it('skip a page that has no content', () => {
    assert.equal(
      extract('x', '', { fields: { content: { selector: 'main' } } }).skipped,
      'unselected',
    );
  });

  it('are refused where they are wrong or would be misread', () => {
    assert.throws(() => extract('', '', { ignore: 'a[' }), /not a CSS selector/);
    assert.throws(() => extract('', '', { ignore: 'li:last-child' }), /uses :last-child/);
  });
});

describe('a whole site', () => {
  const site = (make) =>
    assembleSite(['A', 'B', 'C', 'D', 'E', 'F'].map((name) => extract(...make(name))));
  const titles = (make) =>
    site(make)
      .pages.map(({ title }) => title)
      .join('');

  it("has no title that is the site's", () => {
    assert.equal(
      titles((name) => ['<h1>Site</h1>', `<title>Site - ${name}</title>`]),
      'ABCDEF',
    );
    assert.equal(
      titles((name) => ['x', `<title>${name} | Site</title>`]),
      'ABCDEF',
    );
    assert.equal(
      titles((name) => [`<h1>${name}</h1><main>x</main>`, '<title>Site</title>']),
      'ABCDEF',
    );
  });

  it('has no description or keyword that every page has', () => {
    const [{ summary, tags }] = site((name) => [
      'x',
      `<meta name="description" content="A site"><meta name="keywords" content="site,${name}">`,
    ]).pages;
    assert.deepEqual([summary, tags], [undefined, ['A']]);
  });

  it('has only the pages with data-pagefind-body, if any has it', () => {
    const marked = (name) => (name < 'C' ? 'data-pagefind-body' : '');
    assert.equal(
      titles((name) => [`<main ${marked(name)}><h1>${name}</h1></main>`]),
      'AB',
    );
  });
});

describe("a page's charset", () => {
  const bytes = (head, ...text) => Buffer.concat([Buffer.from(head), Buffer.from(text)]);
  table(
    [
      ['is declared', bytes('<meta charset=shift_jis>', 0x93, 0xfa, 0x96, 0x7b), '日本'],
      [
        'is declared the old way',
        bytes(
          '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">',
          0x80,
          0xe9,
        ),
        '€é',
      ],
      ['is not in a comment', Buffer.from('<!-- <meta charset=koi8-r> -->éé'), 'éé'],
      ['yields to a BOM', Buffer.from('\ufeff<meta charset=latin1>éé'), 'éé'],
      ['may be UTF-16', Buffer.from('\ufeff<p>éé', 'utf16le'), 'éé'],
      ['may be unknown', Buffer.from('<meta charset=nonsense>éé'), 'éé'],
    ],
    (page) => decodePage(page, { name: 'a.html', warnings: [] }).slice(-2),
  );
});

describe('tag soup', () => {
  const names = [
    'main',
    'nav',
    'h1',
    'h2',
    'p',
    'a',
    'dt',
    'svg',
    'form',
    'article',
    'li',
    'title',
  ];
  const extras = [
    '',
    ' id=a',
    ' hidden',
    ' class=toc',
    ' data-pagefind-body',
    ' data-pagefind-ignore',
  ];
  const piece = fc.oneof(
    fc.tuple(fc.constantFrom(...names), fc.constantFrom(...extras)).map(([n, e]) => `<${n}${e}>`),
    fc.constantFrom(...names).map((name) => `</${name}>`),
    fc.constantFrom('WORD', '<br>', '<p class="'),
  );

  it('never throws, repeats or reorders text', () => {
    const selectors = compileSelectors({ fields: { tags: { selector: 'p > a' } } });
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        let count = 0;
        const page = pieces.join('').replaceAll('WORD', () => ` w${count++} `);
        const { content = '', sections = [] } = extractPage(page, '/', selectors).record ?? {};
        const text = [content, ...sections.flatMap((part) => [part.title, part.content])].join(' ');
        const numbers = [...text.matchAll(/w(\d+)/g)].map(([, number]) => Number(number));
        assert.deepEqual(
          numbers,
          [...new Set(numbers)].sort((a, b) => a - b),
        );
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it('is refused when nested without end', () => {
    assert.throws(() => extractPage('<div>'.repeat(20_000), '/'), { code: 'limit' });
  });
});
