import assert from 'node:assert/strict';
import { it, mock } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { readMarkdown } from '../../sources/backends/github/markdown.ts';
import { parseLooseJson } from '../../sources/syntax/loose-json.ts';
import { posts } from '../backends/posts.js';
import { blogsearchFile } from '../backends/stand-ins/blogsearch.js';
import { GENERATORS, SITE } from '../sources/generators.js';
import { bytesOf } from '../sources/support.js';
import * as any from './support.js';

const { editBytes, editData, exercise, fuzz } = any;

// A feed's next page may be anywhere.
mock.method(globalThis, 'fetch', async () => new Response('{"items": []}'));

const read = (bytes, fields) => exercise(openIndex(bytes, { baseUrl: SITE, fields }), 'owls');

const DATA = [
  ...Object.values(GENERATORS).map(([, data]) => data),
  { version: 'https://jsonfeed.org/version/1.1', next_url: '2.json', items: [{ id: 'owls' }] },
  { has_next: true, page_no: 1, total_pages: 3, quotes: [{ quote: 'Owls', date: '1 May 2024' }] },
];

const FILES = [
  ...[
    '[{"title": "Été", "url": "/a/#b", "date": "1 May 2024"}, {"url": "/a/", "text": "<p>x</p>"}]',
    '{"title": "Owls"}\n{"title": "B"}\n',
    "var index = Object.freeze({docs: [{location: '', page: 'Owls', text: 'b'},]});",
    `Object.assign(window.search, JSON.parse('${JSON.stringify({ doc_urls: [], index: {} })}'));`,
    '<rss><channel><item><title>Owls</title><guid>/a</guid><description><![CDATA[<b>]]></description></item></channel></rss>',
    '<feed xml:base="/"><entry><link href="a"/><content type="xhtml"><p>&#65;</p></content></entry></feed>',
    '<a:feed xmlns:a="http://www.w3.org/2005/Atom"><a:entry><a:title>Owls</a:title></a:entry></a:feed>',
    '<search><entry><title>Owls</title><url>//a/</url><tags><tag>b</tag></tags></entry></search>',
  ].map(bytesOf),
  Buffer.from('\ufeff[{"title": "Owls"}]', 'utf16le'),
  Buffer.from('[{"title": "Chouette effraie, été à Nîmes"}]', 'latin1'),
  gzipSync('[{"title": "Owls"}]'),
];

it('any data, with any fields', () => {
  const setting = fc.oneof(any.key, fc.constantFrom(false, { store: false }, { format: 'html' }));
  const fields = fc.option(fc.dictionary(any.key, setting, { maxKeys: 3 }), { nil: undefined });
  const records = fc.array(any.object, { maxLength: 5 });
  const wrapped = fc
    .tuple(any.object, any.key, records)
    .map(([outer, name, list]) => ({ ...outer, [name]: list }));
  return fuzz(200, fc.oneof(any.value, records, wrapped), fields, (data, fields) =>
    read(bytesOf(JSON.stringify(data)), fields),
  );
});

it("any generator's index, with other values in it", () =>
  fuzz(300, fc.constantFrom(...DATA), any.dataEdits, (data, edits) =>
    read(bytesOf(editData(data, edits))),
  ));

it('a file of any syntax and encoding, with other bytes in it', () =>
  fuzz(300, fc.constantFrom(...FILES), any.byteEdits, (file, edits) =>
    read(editBytes(file, edits)),
  ));

it('a SQLite file with other bytes in it', () => {
  const file = blogsearchFile(posts.slice(0, 3));
  // Most of such a file is empty, and a byte more or less would spoil all of it.
  const filled = [...file.keys()].filter((at) => at >= 16 && file[at]);
  const edit = fc.tuple(fc.noBias(fc.constantFrom(...filled)), fc.nat(255));
  return fuzz(100, fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const bytes = Uint8Array.from(file);
    for (const [at, byte] of edits) bytes[at] = byte;
    return exercise(openIndex(bytes), 'sourdough');
  });
});

it('any Markdown gives text', () => {
  const mark = any.words(
    '--- +++ \n title: tags: - [ ] ( ) ! ` ``` # * _ " \' < > {{ }} \\ a \uffff0\uffff',
  );
  return fuzz(500, fc.array(mark, { maxLength: 30, size: 'max' }), async (marks) => {
    assert.doesNotMatch(readMarkdown(marks.join('')).text, /\uffff|undefined/);
  });
});

// Work that grew with the square of these would take hours, or all the memory.
it('a long run of one sign', async () => {
  for (const sign of [' ', '\n', '> ', '`', '<', '&']) {
    const run = `a${sign.repeat(400_000 / sign.length)}a`;
    await read(bytesOf(JSON.stringify([{ title: 'Owls', kind: run }])));
    assert.ok(readMarkdown(run).text.startsWith('a'));
  }
});

it('Markdown and front matter that are built to be slow', () => {
  const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  const files = [
    ...['*a ', '[a](', '{{ '].map((sign) => sign.repeat(30_000)),
    `[a]: /${'a'.repeat(100_000)}\n\n${'[a] '.repeat(30_000)}`,
    `---\na0: &a0 x\n${bomb.join('\n')}\ntags: *a30\n---`,
    ...[10_000, 400_000].flatMap((length) => [
      `---\ntags: ${'['.repeat(length)}\n---`,
      `+++\ntags = ${'['.repeat(length)}\n+++`,
    ]),
  ];
  for (const file of files) assert.match(readMarkdown(`${file}\n\nOwls`).text, /Owls$/);
});

it('the loose parser reads valid JSON as JSON.parse does', () =>
  fuzz(400, fc.oneof(any.value, fc.jsonValue({ maxDepth: 4 })), async (data) => {
    const json = JSON.stringify([data], null, 1);
    const origin = { name: 'The data', warnings: [] };
    assert.deepEqual(parseLooseJson(`/* not strict */${json}`, origin), JSON.parse(json));
    assert.deepEqual(origin.warnings, []);
  }));
