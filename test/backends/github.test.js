import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { readMarkdown } from '../../sources/backends/github/markdown.ts';
import { Repository } from '../../sources/backends/github/repository.ts';
import { HTML_TEXT_CASES } from '../support/html-text-cases.js';
import { usePages } from '../support/pages.js';
import { github } from './stand-ins/github.js';
import { startService } from './stand-ins/service.js';

const site = usePages();

async function start(t, files) {
  const service = await startService(github(files));
  t.after(service.stop);
  const address = `github:ada/site?api=${service.url}&raw=${service.url}/raw`;
  return Object.assign(service, {
    source: address,
    proxied: `${address}&proxy=${service.url}/proxy`,
  });
}

const numbered = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [`${n % 2 ? 'old/' : ''}${n}.md`, 'A word.']),
  );

test('Markdown becomes its text, with code as it was written', () => {
  const { heading, text } = readMarkdown(
    '\ufeff```sh\r\n# not_a_title *x*\r\n```\r\n# The `real` one\r\n\r\n> - **Bold**, _em_, max_pool_size, ' +
      '2 * 3, [a link](/a_(b)), ![alt](c.png), `<b>` <i>html</i> {{< note >}} \\*\n<!-- no -->\n[r]: /x',
  );
  assert.equal(heading, 'The real one');
  assert.equal(text, '# not_a_title *x* Bold, em, max_pool_size, 2 * 3, a link, alt, <b> html *');
});

test('front matter is read from YAML and TOML', () => {
  const expected = { title: 'It\'s "a": b', date: '2024-05-01', tags: ['a, b', 'c'] };
  for (const matter of [
    `---\ntitle: 'It''s "a": b'\ndate: 2024-05-01 # day\ntags:\n- "a, b"\n- c\n---`,
    `---\nTitle: >-\n  It's "a":\n  b\ndate: "2024-05-01"\ntags: ['a, b', c]\n---`,
    `+++\ntitle = "It's \\"a\\": b"\ndate = 2024-05-01\ntags = [\n "a, b",\n "c",\n]\n[menu]\nx = 1\n+++`,
  ]) {
    assert.deepEqual(Object.fromEntries(readMarkdown(`${matter}\nText`).matter), expected);
  }
});

test('HTML in Markdown is read as all HTML is', () => {
  for (const [html, text] of HTML_TEXT_CASES) assert.equal(readMarkdown(html).text, text);
});

test("a generator's own syntax is left out, except in code", () => {
  for (const [markdown, text] of [
    ['[a]({{ site.url }}/a) [b]({{< ref "b" >}}) {% if x %}c{% endif %}', 'a b c'],
    ['## Set-up {#setup}\n`{{ .Title }}`\n```\n{% raw %}\n```', 'Set-up {{ .Title }} {% raw %}'],
    [
      '!!! note\n\n    A **bold** [link](/a)\n\nCode:\n\n    <b>*x*',
      '!!! note A bold link Code: <b>*x*',
    ],
    ['| a | b |\n|---|---|\n| c | d |', 'a b c d'],
    ['Put it in the <head>\n\nThen build.', 'Put it in the Then build.'],
    ['![a *b*](data:image/svg+xml;base64,AA==)', 'a b'],
  ]) {
    assert.equal(readMarkdown(markdown).text, text);
  }
});

test('front matter keeps its values as written, and a mistake in it costs nothing else', () => {
  for (const [matter, expected] of [
    ['---\ntitle: 1.10\nslug: 007\nurl: ~\nmenu: {a: b}\n---', { title: '1.10', slug: '007' }],
    ['---\na: &x [b]\ntags: *x\n---', { a: ['b'], tags: ['b'] }],
    ['---\ndate: 2024-05-01T23:00:00-08:00\n---', { date: '2024-05-01T23:00:00-08:00' }],
    ['+++\ndate = 2024-05-01T23:00:00-08:00\n+++', { date: '2024-05-01T23:00:00.000-08:00' }],
    ['+++\ndraft = true\n[taxonomies]\ntags = ["a"]\n+++', { draft: 'true', tags: ['a'] }],
    [
      '---\ntitle: A: b\ntags:\n\t- c\ndraft: true\n---',
      { title: 'A: b', tags: ['c'], draft: 'true' },
    ],
    ['---\ntitle: "Say "hi""\ntitle: Again\n---', { title: 'Say "hi"' }],
    ['+++\ntitle = A\ntags = ["b"]\n[menu]\nurl = "/c"\n+++', { title: 'A', tags: ['b'] }],
  ]) {
    const read = readMarkdown(`${matter}\nText`);
    assert.deepEqual([Object.fromEntries(read.matter), read.text], [expected, 'Text']);
  }
});

test('the entities of a page are decoded once, with or without a proxy', async (t) => {
  const service = await start(t, { 'a.md': '# A\n\nWrite `&lt;` in a caf&eacute;' });
  for (const source of [service.source, service.proxied]) {
    const { hits } = await (await openIndex(source)).search({ query: 'write' });
    assert.equal(hits[0].snippet.map(({ text }) => text).join(''), 'Write &lt; in a café');
  }
});

test('a rule turns a path into the address of its page', () => {
  for (const [address, path, text, url] of [
    ['?url=/{path}.html', '2021/07/a b.md', '', '/2021/07/a%20b.html'],
    ['?url=/{path}.html', 'a/index.md', '', '/a/index.html'],
    ['/content?url=/{path}/', 'content/a/_index.md', '', '/a/'],
    ['/content?url=/{path}/', 'content/README.md', '', '/'],
    ['?url=https://a.example/{path}/', 'a/b.md', '---\nslug: c\n---', 'https://a.example/a/c/'],
    ['/_posts?url=/{year}/{month}/{slug}/', '_posts/2020-03-04-hi.md', '', '/2020/03/hi/'],
    ['?url=/{path}/', 'a.md', '---\npermalink: /own/\n---', '/own/'],
    ['?ref=v/2', 'a#.md', '', 'https://github.com/ada/site/blob/v/2/a%23.md'],
  ]) {
    assert.equal(
      new Repository(`github:ada/site${address}`).recordOf(path, readMarkdown(text)).url,
      url,
    );
  }
});

test('excluded files, other folders and drafts are no pages', () => {
  const repository = new Repository('github:ada/site/docs?exclude=index.md,old/,a/**/x*.md');
  const paths = 'b.md b/index.md reindex.md b/old/c.md a/x1.md a/b/x.md b/a/x.md c.png'.split(' ');
  const kept = paths.filter((path) => repository.has(`docs/${path}`));
  assert.deepEqual(kept, ['b.md', 'reindex.md', 'b/a/x.md']);
  assert.equal(repository.has('docs2/b.md'), false);
  assert.equal(repository.recordOf('docs/b.md', readMarkdown('---\ndraft: true\n---')), undefined);
});

test('without a token, no more than the cap is read, and a warning says so', async (t) => {
  const service = await start(t, numbered(310));
  const { total, warnings } = await (await openIndex(service.source)).search();
  assert.deepEqual([total, service.requests.length], [300, 301]);
  assert.match(warnings[0], /at most 300 files/);
});

test('a file that has gone since the listing does not stop the others', async (t) => {
  const service = await start(t, numbered(20));
  service.faults.push(undefined, { status: 404 });
  assert.equal((await openIndex(service.source)).size, 19);
});

test('a later visit fetches only what changed, and outlasts a rate limit', async (t) => {
  const files = { 'a.md': '# Apple', 'b.md': '# Banana' };
  const service = await start(t, files);
  async function visit(minutesLater) {
    service.requests.length = 0;
    const page = await site.open('<p>');
    const read = async (source, shift) => {
      const { now } = Date;
      Date.now = () => now() + shift;
      const { openIndex } = await import('/sitesift/core.js');
      const { hits, warnings } = await (await openIndex(source)).search();
      return [...hits.map(({ title }) => title), ...warnings].join();
    };
    return [
      await page.evaluate(read, service.source, minutesLater * 60_000),
      service.requests.length,
    ];
  }
  assert.deepEqual(await visit(0), ['Apple,Banana', 3]);
  files['b.md'] = '# Blueberry';
  assert.deepEqual(await visit(5), ['Apple,Banana', 0]);
  assert.deepEqual(await visit(20), ['Apple,Blueberry', 2]);

  const reset = Math.floor(Date.now() / 1000) + 70 * 60;
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
  service.fault = { status: 403, headers };
  assert.match((await visit(40))[0], /^Apple,Blueberry,.*rate limit.*30 minutes/);
});

test("code search pages past excluded files, and a visitor's words are no qualifiers", async (t) => {
  const service = await start(t, numbered(230));
  const index = await openIndex(`${service.proxied}&exclude=old`);
  const { total, page, hits } = await index.search({ query: 'word', page: 12 });
  assert.deepEqual([total, page, hits.at(-1).title], [115, 12, '228']);

  service.reset();
  await index.search({ query: 'a" repo:other/one -b' });
  assert.match(service.requests[0].replaceAll('+', ' '), /q="a" "repo:other\/one" NOT "b" in:file/);
});
