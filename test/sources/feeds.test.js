import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serve } from '../support/server.js';
import { load, otherFieldsOf, pagesOf, refuses, titlesOf, valuesOf } from './support.js';

const baseUrl = 'https://example.org/zoo/feed.xml';
const site = await serve();
after(() => site.close());

describe('XML', () => {
  it('RSS has its description decoded twice, and its day as written', async () => {
    const feed = `<?xml version="1.0"?><?xml-stylesheet href="a.xsl"?>
      <rss version="2.0"><channel><title>Zoo</title><language>de-at</language>
        <item>
          <title>Owls &amp; &lt;bats&gt;</title><link>https://example.org/a?b=1&amp;c=2</link>
          <pubDate>Wed, 31 Jan 2024 23:30:00 -0500</pubDate><category>Birds, big</category>
          <description>&lt;p&gt;It&amp;rsquo;s a &amp;lt;div&amp;gt;&lt;/p&gt;</description>
          <content:encoded><![CDATA[<h2>One</h2><p>two &amp;amp; </item></p>]]></content:encoded>
          <enclosure type="image/png" url="owl.png"/>
        </item>
        <!-- <item><title>Draft</title></item> -->
        <item><title>Bats</title><guid>/bats/</guid><description>a<br>b</description></item>
      </channel></rss>`;
    assert.deepEqual(await pagesOf(feed, { baseUrl }), [
      {
        url: 'https://example.org/a?b=1&c=2',
        title: 'Owls & <bats>',
        summary: 'It’s a <div>',
        content: 'One two &amp;',
        date: '2024-01-31',
        tags: ['Birds, big'],
        image: 'https://example.org/zoo/owl.png',
      },
      { url: 'https://example.org/bats/', title: 'Bats', summary: 'a b' },
    ]);
    assert.equal((await load(feed)).lang, 'de-at');
  });

  it('Atom honours each type, and xml:base', async () => {
    const feed = `<feed xmlns="http://www.w3.org/2005/Atom" xml:base="/park/">
      <entry xml:base="birds/">
        <title>On &lt;b&gt;</title><link rel="edit" href="edit"/><link href='owls/'/>
        <updated>2024-03-01T00:00:00Z</updated><published>2024-01-31T10:00:00Z</published>
        <summary type="html">&lt;b&gt;Wise&lt;/b&gt;</summary><category term="bird"/>
        <content type="xhtml"><div><p>One</p><p>two &lt;i&gt;</p></div></content>
      </entry></feed>`;
    assert.deepEqual(await pagesOf(feed, { baseUrl }), [
      {
        url: 'https://example.org/park/birds/owls/',
        title: 'On <b>',
        summary: 'Wise',
        content: 'One two <i>',
        date: '2024-01-31',
        tags: ['bird'],
      },
    ]);
  });

  it('a namespace may have any prefix', async () => {
    const atom = `<ns0:feed xmlns:ns0="http://www.w3.org/2005/Atom"><ns0:entry>
      <ns0:title>Owls</ns0:title><ns0:link href="/owls/"/>
      <A:summary xmlns:A="http://www.w3.org/2005/Atom">Wise</A:summary>
      <ns0:content xmlns:ns0="urn:other">Not Atom's</ns0:content>
    </ns0:entry></ns0:feed>`;
    assert.deepEqual(await pagesOf(atom), [{ url: '/owls/', title: 'Owls', summary: 'Wise' }]);

    const rss = `<rss xmlns:a="http://www.w3.org/2005/Atom"
        xmlns:c="http://purl.org/rss/1.0/modules/content/"><channel><item>
      <a:title>Other</a:title><title>Owls</title><c:encoded>Mice</c:encoded>
    </item></channel></rss>`;
    assert.deepEqual(await pagesOf(rss), [{ title: 'Owls', content: 'Mice' }]);
  });

  it("Hexo's content may be HTML or text", async () => {
    const file = `<search>
      <entry><title>Owls</title><url>//owls/</url><tags><tag> bird </tag></tags>
        <content type="html"><![CDATA[<table><td class="gutter">1</td><td>hoot()</td></table>]]></content></entry>
      <entry><title>Bats</title><link href="/bats/"/><content type="html"><![CDATA[Use a <div>]]></content></entry>
    </search>`;
    assert.deepEqual(await pagesOf(file), [
      { url: '/owls/', title: 'Owls', content: 'hoot()', tags: ['bird'] },
      { url: '/bats/', title: 'Bats', content: 'Use a <div>' },
    ]);
  });

  it("Hexo's links may have their slashes escaped", async () => {
    const file = `<search>
      <entry><url>%2Fzoo%2F2018%2Fcaf%C3%A9%2F</url></entry>
      <entry><url>/zoo/a%2Fb/</url></entry>
    </search>`;
    const pages = await pagesOf(file, { baseUrl: 'https://example.org/zoo/search.xml' });
    assert.deepEqual(
      pages.map(({ url }) => url),
      ['https://example.org/zoo/2018/caf%C3%A9/', 'https://example.org/zoo/a%2Fb/'],
    );
  });

  it('keeps the signs and HTML that a template did not escape', async () => {
    const file = `<rss><channel><item><title>I <3 R&D</title><link>/a/</link>
      <description>${'a<br>'.repeat(100)}<![CDATA[b]]></description></item></channel></rss>`;
    assert.deepEqual(await pagesOf(file), [
      { url: '/a/', title: 'I <3 R&D', summary: `${'a '.repeat(100)}b` },
    ]);
  });

  it('never expands an entity that the file defines', async () => {
    const file = `<!DOCTYPE search [<!ENTITY big "x"><!ENTITY bigger "&big;&big;">]>
      <search><entry><title>&bigger;</title></entry></search>`;
    assert.deepEqual(titlesOf(await load(file)), ['&bigger;']);
  });
});

describe('JSON Feed', () => {
  const feed = (title, next_url) => ({
    version: 'https://jsonfeed.org/version/1.1',
    title: 'Zoo',
    authors: [{ name: 'Al', url: '/al/' }],
    next_url,
    items: [{ id: title, title }],
  });

  it('reads items with HTML or text', async () => {
    const items = [
      {
        id: 1,
        url: '/a/',
        title: 'A',
        content_html: 'One<p>two',
        content_text: 'Onetwo',
        date_published: '2024-01-31T23:00:00-05:00',
        authors: [{ name: 'Al' }],
      },
      { id: 'https://example.org/b/', content_text: '<p>A note</p>' },
    ];
    assert.deepEqual(await pagesOf({ ...feed(), items }), [
      { url: '/a/', title: 'A', content: 'One two', date: '2024-01-31' },
      { url: 'https://example.org/b/', title: '<p>A note</p>', content: '<p>A note</p>' },
    ]);
    assert.deepEqual(otherFieldsOf(await load({ ...feed(), items })), ['authors']);
  });

  it('may have no items', async () => {
    assert.deepEqual(await pagesOf({ ...feed(), items: [] }), []);
  });

  const endings = {
    'the last page': [undefined, undefined],
    'a loop': ['1.json', /after page 2.*repeats an earlier page/],
    'a missing page': ['3.json', /after page 2.*3\.json answered with HTTP 404/],
    'another origin': ['http://localhost:1/3.json', /another origin/],
  };
  for (const [name, [next, warning]] of Object.entries(endings)) {
    it(`follows next_url up to ${name}`, async () => {
      site.routes['/feed/1.json'] = feed('A', '2.json');
      site.routes['/feed/2.json'] = feed('B', next);
      const read = await load(`${site.url}/feed/1.json`);
      assert.deepEqual(titlesOf(read), ['A', 'B']);
      assert.match(read.warnings.join(), warning ?? /^$/);
    });
  }

  it('refuses a feed without end', () => {
    let page = 0;
    site.routes['/endless.json'] = (_, response) =>
      response.end(JSON.stringify(feed(`${++page}`, `?page=${page}`)));
    return refuses(load(`${site.url}/endless.json`), 'limit', /limit of 1000/);
  });
});

describe("Hugo's paged API", () => {
  const page = (page_no, total_pages) => ({
    data: {
      page_no,
      total_pages,
      has_next: page_no !== total_pages,
      sayings: [{ id: `0${page_no}`, author: 'Anon', saying: `Proverb number ${page_no}` }],
    },
  });

  it('is read to its last page, in order', async () => {
    site.routes['/api/index.json'] = page(1, 9);
    for (let at = 2; at <= 9; at++) site.routes[`/api/page/${at}/index.json`] = page(at, 9);
    const read = await load(`${site.url}/api/index.json`);
    assert.deepEqual(
      titlesOf(read),
      [...'123456789'].map((at) => `Proverb number ${at}`),
    );
    assert.deepEqual(valuesOf(read, 'author')[8], ['Anon']);
    assert.deepEqual(read.warnings, []);
    assert.equal((await load(`${site.url}/api/page/8/index.json`)).pages.length, 2);
  });

  it('stops where the server repeats a page', async () => {
    site.routes['/same/index.json'] = site.routes['/same/page/2/index.json'] = page(1);
    const read = await load(`${site.url}/same/index.json`);
    assert.equal(read.pages.length, 1);
    assert.match(read.warnings[0], /repeats an earlier page/);
  });

  it('warns that there is more when it has no address', async () => {
    assert.match((await load(page(1, 2))).warnings[0], /stopped after page 1.*baseUrl/);
  });

  it('refuses too many pages before fetching any', () =>
    refuses(load(page(1, 5000)), 'limit', /limit of 1000/));
});
