import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageOf, pagesOf } from '../sources/support.js';
import { HTML_TEXT_CASES } from '../support/html-text-cases.js';

function cases(key, pairs, options) {
  for (const [written, expected] of pairs) {
    it(JSON.stringify(written), async () => {
      const page = await pageOf({ title: 'A', [key]: written }, options);
      assert.equal(page[key], expected);
    });
  }
}
const unchanged = (...texts) => texts.map((text) => [text, text]);

describe('entities are decoded once', () =>
  cases('content', [
    ['It&rsquo;s R&amp;D &#39;&#x41;', "It’s R&D 'A"],
    ['&amp;lt; &lt;p&gt;x&lt;/p&gt;', '&lt; <p>x</p>'],
    ['&eacute; &rarr; &#128512; &#146; &#0;', 'é → 😀 ’ \ufffd'],
    ...unchanged('AT&T, a&b; ?x=1&copy=2 &constructor;'),
  ]));

describe('HTML becomes text', () =>
  cases('content', [
    ['<h2>One</h2><p>t<b>w</b>o<br>three</p>', 'One two three'],
    ['<p title="a > b">x &lt;div&gt; 1 < 2</p>', 'x <div> 1 < 2'],
    ['<div><script>if (a<b) "<p>"</script><style>p{}</style><!-- <p>no</p> -->yes</div>', 'yes'],
    ['<h1>A<a class="headerlink" href="#a">¶</a></h1><svg><title>icon</title></svg>', 'A'],
    ['<h2>Cut</h2><p>short…', 'Cut short…'],
    ['<p>Cut off in a <a href="/x', 'Cut off in a'],
  ]));

describe('the cases that all HTML readers share', () =>
  cases('content', HTML_TEXT_CASES, { fields: { content: { format: 'html' } } }));

describe('text that mentions tags keeps them', () => {
  cases(
    'content',
    unchanged(
      'Wrap it in <div> and </div>',
      '<div> is a block',
      '<p> starts a paragraph',
      'Write <b>x</b> in a <td>',
      'vector<int>',
    ),
  );
  cases('title', unchanged('<details>', '<b>Bold</b>', '</script><script>alert(1)</script>'));
  cases('summary', [
    ...unchanged('Put <b>x</b> in a <div>', 'End it with </p>'),
    ['A <em>fine</em> day', 'A fine day'],
  ]);
});

describe('the format of a field', () => {
  it('lets content quote formatting, unless most of it is formatted', async () => {
    const firstOf = async (...contents) =>
      (await pagesOf(contents.map((content) => ({ content }))))[0].content;
    assert.equal(await firstOf('Write <b>x</b> for bold', 'One', 'Two'), 'Write <b>x</b> for bold');
    assert.equal(await firstOf('A <b>bold</b> move', 'An <em>odd</em> one', 'Two'), 'A bold move');
  });

  it('is HTML for all its values if many clearly are', async () => {
    const contents = ['<p>One</p>', 'Two <h2>three</h2> four', 'A <div> five'];
    const pages = await pagesOf(contents.map((content) => ({ title: 'A', content })));
    assert.deepEqual(
      pages.map(({ content }) => content),
      ['One', 'Two three four', 'A <div> five'],
    );
  });
  cases('content', unchanged('<p>&amp;</p>'), { fields: { content: { format: 'text' } } });
  cases('title', [['A <b>B', 'A B']], { fields: { title: { format: 'html' } } });
});

describe('a link', () => {
  const baseUrl = 'https://example.org/zoo/index.json';
  const unsafe = [
    'javascript:alert(1)',
    ' JaVa\tScRiPt:x',
    '\u0001javascript:x',
    'vbscript:x',
    'data:text/html,x',
    '&#106;avascript:x',
    'java&Tab;script:x',
  ].map((link) => [link, undefined]);

  describe('is absolute where the address is known', () =>
    cases(
      'url',
      [
        ['/a/', 'https://example.org/a/'],
        ['a b.html', 'https://example.org/zoo/a%20b.html'],
        ['/a/../b', 'https://example.org/b'],
        ['//other.example/a', 'https://other.example/a'],
        ['/a?b=1&amp;c=2', 'https://example.org/a?b=1&c=2'],
        ...unsafe,
      ],
      { baseUrl },
    ));

  describe('is otherwise left as written', () =>
    cases('url', [
      ...unchanged('/a/', '../a b', 'mailto:al@example.org'),
      ['#', undefined],
      ['data:image/png,x', undefined],
      ...unsafe,
    ]));

  describe('to an image', () =>
    cases('image', [
      [
        '<picture><img data-src="no.png" alt="" src="/a b.png?x=1&amp;y=2"></picture>',
        '/a b.png?x=1&y=2',
      ],
      ['<img src=/a.png>', '/a.png'],
      [{ src: '/a.png', width: 1 }, '/a.png'],
      [[{ url: '/a.png' }], '/a.png'],
      ['<img src="javascript:x">', undefined],
      [false, undefined],
      ...unchanged('data:image/png;base64,AA=='),
      ...unsafe,
    ]));
});
