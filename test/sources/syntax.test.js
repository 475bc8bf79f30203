import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { serve } from '../support/server.js';
import { bytesOf, load, pagesOf, refuses, titlesOf } from './support.js';

const records = [
  { url: '/a/', title: 'Crème brûlée' },
  { url: '/b/', title: '東京 🗼' },
];
const clean = JSON.stringify(records);
const [a, b] = records.map((record) => JSON.stringify(record));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);

describe('the same records come from', () => {
  const files = {
    'UTF-8 with a byte-order mark': `\ufeff${clean}`,
    'UTF-16LE': utf16(`\ufeff${clean}`),
    'UTF-16BE': utf16(`\ufeff${clean}`).swap16(),
    'UTF-16 without a mark': utf16(clean),
    'UTF-32': utf32(`\ufeff${clean}`),
    gzip: gzipSync(clean),
    'stray commas': `[,${a.replace('}', ',}')},,${b},\r\n]`,
    comments: `// built today\n[${a}, /* next */ ${b}]`,
    'JSON Lines': `${a}\r\n\r\n${b}\r\n`,
    'JSON Lines with commas': `${a},\n${b},\n`,
    'objects in a row': records.map((record) => JSON.stringify(record, null, 2)).join('\n'),
    'an assignment': `/* index */\n"use strict";\nvar n = 2;\nwindow.index = ${clean};\nstart();`,
    'a module': `export default [{url: '/a/', title: 'Cr\\xe8me brûlée'}, ${b}]`,
    'a callback': `loaded(${clean});`,
    'frozen site data': `const SITE_DATA = Object.freeze({\n pages: ${JSON.stringify(clean)},\n});`,
    'a JSON.parse call': `const books = JSON.parse(${JSON.stringify(clean)})`,
  };
  for (const [name, file] of Object.entries(files)) {
    it(name, async () => {
      const bytes = typeof file === 'string' ? bytesOf(file) : file;
      assert.deepEqual(await pagesOf(bytes), records);
      assert.deepEqual((await load(bytes)).warnings, []);
    });
  }
});

it('a minified script means what it would if it were run', async () => {
  const file = 'var index=[{title:`\\${HOME} \\u{1F989}\n\\`a\\``,path:"\\$5",old:!1,shown:!0}]';
  const [{ record }] = (await load(bytesOf(file))).pages;
  assert.deepEqual(record, { title: '${HOME} 🦉\n`a`', path: '\\$5', old: false, shown: true });
});

describe('a template that does not escape', () => {
  it('keeps its line breaks and backslashes', async () => {
    const [page] = await pagesOf('[{"title": "A", "content": "one\n\ttwo \\d+ C:\\Users"}]');
    assert.equal(page.content, 'one\n\ttwo \\d+ C:\\Users');
  });

  it('keeps its quotes, with a warning', async () => {
    const read = await load('[{"title": "Say "yes", then "no"", "url": "/a/"}]');
    assert.deepEqual(titlesOf(read), ['Say "yes", then "no"']);
    assert.match(read.warnings[0], /unescaped quotes, first at line 1, column 17/);
  });

  it('keeps a decimal comma and a leading zero', async () => {
    const { pages } = await load('[{"title": "A", "price": 12,50, "zip": 01234, "at": [1,2],}]');
    assert.deepEqual(pages[0].record, { title: 'A', price: '12,50', zip: '01234', at: [1, 2] });
  });

  it('cannot reach a prototype', async () => {
    const { pages } = await load('[{title: "A", __proto__: {url: "/b/"},}]');
    assert.equal(Object.getPrototypeOf(pages[0].record), Object.prototype);
  });
});

describe('broken files', () => {
  const broken = {
    '[{"title": "A"}, {"title": "B': /it ends at line 1, column 30/,
    '[{"title": "A"}': /it ends/,
    '[{"title": "A" "url": "/a/"}]': /expected "," or "}" at line 1, column 15/,
    '[{"title": "A"} {"title": "B"}]': /expected "," or "]"/,
    '[{"title": }]': /expected a value/,
    '[{"title": "A"}] and more': /expected the end of the file/,
    '{"pages": [\n{"title": "A"},\n{"title": "B"},\n{"ti': /it ends/,
    'var index = [{title: steal()}]': /expected a value/,
    'var index = [{title: "A"}].concat(more)': /never run/,
    'Service unavailable': /not JSON or XML: it begins with "Service unavailable"/,
    'SQLite format 3\0': /damaged SQLite database/,
    'GIF89a\0': /binary file/,
    '<rss><channel><item><title>A</title></item>': /not valid XML: <rss> is not closed/,
    '<urlset><url><loc>/a/</loc></url></urlset>': /is a sitemap/,
  };
  for (const [file, message] of Object.entries(broken)) {
    it(`refuses ${JSON.stringify(file)}`, () => refuses(load(bytesOf(file)), 'format', message));
  }

  it('loses only the broken line of JSON Lines', async () => {
    const read = await load(`${a}\n{"title": oops}\n${b}`);
    assert.equal(read.pages.length, 2);
    assert.match(read.warnings[0], /skipped 1 line.*line 2/);
  });
});

/** Node only decodes these, so this looks up each character among all bytes and pairs of bytes. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xfefe; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

describe('a legacy encoding', () => {
  const titles = [
    ['windows-1252', 'Café'],
    ['windows-1252', 'Größe und Maße, año nuevo, ação'],
    ['windows-1250', 'Zażółć gęślą jaźń'],
    ['windows-1250', 'Příliš žluťoučký kůň'],
    ['windows-1254', 'Işık hızı ve dağ'],
    ['windows-1251', 'Поиск по сайту работает быстро'],
    ['koi8-r', 'Поиск по сайту работает быстро'],
    ['windows-1253', 'Αναζήτηση στις σελίδες μας'],
    ['shift_jis', '東京の天気はとても良いです'],
    ['euc-jp', '東京の天気はとても良いです'],
    ['euc-kr', '서울의 날씨는 아주 좋습니다'],
    ['gbk', '我们在这里搜索网站的内容'],
    ['big5', '我們在這裡搜尋網站的內容'],
  ];
  for (const [encoding, title] of titles) {
    it(`${encoding} is recognised in ${title}, with a warning`, async () => {
      const read = await load(encode(JSON.stringify([{ title }]), encoding));
      assert.deepEqual(titlesOf(read), [title]);
      assert.match(read.warnings[0], /is not UTF-8, and was read as/);
    });
  }

  it('has its quotes and its euro sign', async () => {
    const bytes = Buffer.from('[{"title": "\x93Caf\xe9\x94 \x80"}]', 'latin1');
    assert.deepEqual(titlesOf(await load(bytes)), ['“Café” €']);
  });

  it('is taken from the server or the XML declaration, without a warning', async (t) => {
    const site = await serve({
      '/a.json': (_, response) =>
        response
          .setHeader('content-type', 'application/json; charset=ISO-8859-5')
          .end(encode('[{"title": "Да"}]', 'iso-8859-5')),
    });
    t.after(() => site.close());
    const xml = `<?xml version="1.0" encoding="ISO-8859-5"?><search><entry><title>Да</title></entry></search>`;
    for (const source of [`${site.url}/a.json`, encode(xml, 'iso-8859-5')]) {
      const read = await load(source);
      assert.deepEqual([titlesOf(read), read.warnings], [['Да'], []]);
    }
  });

  it('is not suspected in UTF-8 with one cut character', async () => {
    const bytes = Buffer.concat([bytesOf('[{"title": "東京'), Buffer.of(0xe3), bytesOf('"}]')]);
    const read = await load(bytes);
    assert.deepEqual(titlesOf(read), ['東京\ufffd']);
    assert.match(read.warnings[0], /broken UTF-8/);
  });
});
