import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createHandler } from 'sitesift/server';
import { openIndex } from '../../entries/core.ts';
import { POSTS } from './support.js';

const [HUGO, DOCKER] = POSTS.map(({ url }) => url);
const MARKUP = POSTS[2].url;
const HTMX = { 'hx-request': 'true' };
const BROWSER = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

const handler = createHandler(openIndex(POSTS));
const requestFor = (parameters, init) =>
  new Request(`http://api.test/find?${new URLSearchParams(parameters)}`, init);
const ask = (parameters, init) => handler(requestFor(parameters, init));
const json = async (parameters) => (await ask(parameters)).json();
const htmlOf = async (parameters, headers) => (await ask(parameters, { headers })).text();
const urlsOf = async (parameters) => (await json(parameters)).results.map(({ url }) => url);

describe('JSON', () => {
  it('has every documented field', async () => {
    const { results, ...rest } = await json({ q: 'hugo tutorial' });
    const [{ relevance, relevance_score, ...result }] = results;
    assert.deepEqual(result, {
      id: '7',
      title: 'Getting started with Hugo',
      title_highlighted: 'Getting started with <mark>Hugo</mark>',
      url: HUGO,
      summary: 'Build static sites with Hugo & friends',
      summary_highlighted: 'Build static sites with <mark>Hugo</mark> &amp; friends',
      content_snippet:
        'A quick <mark>tutorial</mark>. <mark>Hugo</mark> builds a site, and error handling comes later.',
      date: '2024-03-15',
      section: 'blog',
      tags: ['hugo', 'tutorial'],
      categories: ['web'],
    });
    assert.ok(relevance < 0);
    assert.equal(relevance_score, Number((-relevance).toFixed(2)));
    assert.deepEqual(rest, {
      total: 1,
      page: 1,
      per_page: 20,
      total_pages: 1,
      query: 'hugo tutorial',
      parsed_query: {
        terms: ['hugo', 'tutorial'],
        phrases: [],
        field_searches: [],
        after: null,
        before: null,
        operators: [],
      },
      fts_query: 'hugo* AND tutorial*',
      relaxed: false,
    });
  });

  it('explains a query with operators', async () => {
    const { parsed_query, fts_query } = await json({
      q: 'title:"getting started" "a b" OR java* NOT go after:2024-01-01 before:2024-12-31',
    });
    assert.deepEqual(parsed_query, {
      terms: ['java*', 'go'],
      phrases: ['a b'],
      field_searches: [{ field: 'title', term: 'getting started' }],
      after: '2024-01-01',
      before: '2024-12-31',
      operators: ['OR', 'NOT'],
    });
    assert.equal(fts_query, 'title:"getting started" AND "a b" OR java* NOT go*');
  });

  const QUERIES = {
    'tutorial NOT docker': [HUGO, MARKUP],
    'hugo OR docker': [DOCKER, HUGO],
    'hugo AND docker': [],
    'hugo docker': [],
    'content:"error handling"': [HUGO],
    'title:tutorial': [DOCKER, MARKUP],
    'tags:tutorial': [DOCKER, HUGO],
    'categories:web': [HUGO],
    'summary:containers': [DOCKER],
    'after:2024-03-15 before:2024-03-15': [HUGO],
    dock: [DOCKER],
    猫: [MARKUP],
    a: [],
    '': [],
  };
  for (const [q, urls] of Object.entries(QUERIES)) {
    it(`answers "${q}"`, async () => assert.deepEqual(await urlsOf({ q, sort: 'date_asc' }), urls));
  }

  it('gives the closest pages only when asked', async () => {
    const { total, relaxed } = await json({ q: 'hugo docker', relaxed: 'true' });
    assert.deepEqual([total, relaxed], [2, true]);
  });

  it('filters, sorts and pages', async () => {
    const q = 'tutorial';
    assert.deepEqual(await urlsOf({ q, section: 'blog', sort: 'date_desc' }), [MARKUP, HUGO]);
    assert.deepEqual(await urlsOf({ q, section: 'none' }), []);
    assert.deepEqual(await urlsOf({ q, sort: 'date_desc', limit: 2, page: 2 }), [DOCKER]);
    const { results, page, total, total_pages } = await json({ q, limit: 2, page: 3 });
    assert.deepEqual([results, page, total, total_pages], [[], 3, 3, 2]);
    assert.equal((await json({ q, limit: 500 })).per_page, 100);
    assert.equal((await json({ q, section: '', sort: '', page: '', other: 'x' })).total, 3);
  });

  it('lists the sections, if there are any', async () => {
    assert.deepEqual(await json({ action: 'sections' }), { sections: ['blog', 'docs'] });
    const bare = createHandler(openIndex([{ title: 'One' }]));
    assert.deepEqual(await (await bare(requestFor({ action: 'sections' }))).json(), {
      sections: [],
    });
  });

  it('marks other forms of a word in the whole of a summary, from any key', async () => {
    const fields = { summary: 'blurb', categories: 'kind' };
    const blurb = `It runs. ${'Filler text. '.repeat(30)}It runs again.`;
    const index = openIndex([{ title: 'Engine', blurb, kind: 'Car' }], { fields });
    const { results } = await (
      await createHandler(index, { fields })(requestFor({ q: 'running' }))
    ).json();
    assert.equal(results[0].summary_highlighted, blurb.replaceAll('runs', '<mark>runs</mark>'));
    assert.deepEqual(results[0].categories, ['Car']);
    assert.match(results[0].id, /^\w+$/);
  });

  it('escapes highlights', async () => {
    const [result] = (await json({ q: 'script markup' })).results;
    assert.equal(
      result.title_highlighted,
      '<mark>Markup</mark> &lt;img src=x onerror=&quot;alert(1)&quot;&gt; tutorial',
    );
    assert.equal(result.summary_highlighted, 'When 1 &lt; 2 &amp; &quot;quotes&quot; matter');
    assert.match(result.content_snippet, /^Write &lt;<mark>script<\/mark>&gt;/);
  });

  it('answers any query', async () => {
    const unit = fc.constantFrom(
      ...'"()-*:<&\0\ud800 ',
      'NOT ',
      ' OR ',
      'title:',
      'after:2024-01-01 ',
      'hugo',
      'c++',
      '猫',
    );
    const property = fc.asyncProperty(
      fc.string({ unit }),
      async (q) => (await ask({ q })).status === 200,
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('HTTP', () => {
  const BAD = {
    page: ['0', '-1', '1.5', 'x', '1e3', '9'.repeat(30)],
    limit: ['0', 'ten'],
    sort: ['title', 'constructor'],
    action: ['drop'],
    format: ['xml'],
    relaxed: ['yes'],
    q: ['x'.repeat(10_001)],
  };
  for (const [name, values] of Object.entries(BAD)) {
    it(`names a bad ${name} in a 400`, async () => {
      for (const value of values) {
        const response = await ask({ q: 'hugo', [name]: value });
        const { error, parameter } = await response.json();
        assert.deepEqual([response.status, parameter], [400, name]);
        assert.ok(error.includes(`"${name}"`));
        assert.equal(response.headers.get('access-control-allow-origin'), '*');
      }
    });
  }

  it('needs q', async () => assert.equal((await json({})).parameter, 'q'));

  it('answers HEAD and preflights, and refuses other methods', async () => {
    const [get, head] = await Promise.all(
      ['GET', 'HEAD'].map((method) => ask({ q: '猫' }, { method })),
    );
    assert.deepEqual([...head.headers], [...get.headers]);
    assert.equal(Number(head.headers.get('content-length')), (await get.arrayBuffer()).byteLength);
    assert.equal(head.body, null);

    const headers = { 'access-control-request-headers': 'hx-request' };
    const preflight = await ask({}, { method: 'OPTIONS', headers });
    assert.equal(preflight.status, 204);
    assert.equal(preflight.headers.get('access-control-allow-headers'), 'hx-request');
    assert.equal((await ask({}, { method: 'DELETE' })).status, 405);
  });

  it('takes a posted form, and no other body', async () => {
    const multipart = new FormData();
    multipart.set('q', 'docker');
    for (const body of [multipart, new URLSearchParams({ q: 'docker' })]) {
      assert.equal((await (await ask({}, { method: 'POST', body })).json()).total, 1);
    }
    assert.equal((await ask({}, { method: 'POST', body: '{}' })).status, 415);
  });

  it('chooses its form by headers that Vary names', async () => {
    const cases = [
      [{ accept: '*/*' }, /^{/],
      [{ accept: 'application/json, text/html;q=0.5' }, /^{/],
      [BROWSER, /^<!doctype/],
      [HTMX, /^<div/],
      [{ ...HTMX, 'hx-boosted': 'true' }, /^<!doctype/],
      [{ ...HTMX, 'hx-history-restore-request': 'true' }, /^<!doctype/],
    ];
    for (const [headers, start] of cases) {
      const response = await ask({ q: 'hugo' }, { headers });
      assert.match(await response.text(), start);
      const vary = response.headers.get('vary').toLowerCase().split(', ');
      assert.ok(Object.keys(headers).every((name) => vary.includes(name)));
    }
    assert.match(await htmlOf({ q: 'hugo', format: 'json' }, BROWSER), /^{/);
    assert.match(await htmlOf({ format: 'html' }), /^<!doctype/);
    assert.match(await htmlOf({ page: 'x' }, BROWSER), /role="alert">The parameter &quot;page/);
    assert.equal(
      await htmlOf({ action: 'sections' }, HTMX),
      '<option>blog</option><option>docs</option>',
    );
  });

  it('links to the next page at an address that the asking page can reach', async () => {
    const parameters = { q: 'tutorial', limit: 1 };
    const foreign = { ...HTMX, origin: 'https://site.test' };
    assert.match(
      await htmlOf(parameters, HTMX),
      /hx-get="\/find\?q=tutorial&amp;limit=1&amp;page=2"/,
    );
    assert.match(await htmlOf(parameters, foreign), /hx-get="\/\/api.test\/find\?/);
    const proxied = createHandler(openIndex(POSTS), { endpoint: '/s' });
    assert.match(
      await (await proxied(requestFor(parameters, { headers: foreign }))).text(),
      /hx-get="\/s\?/,
    );
  });

  it('tells the owner why a search failed, and not the visitor', async () => {
    const errors = [];
    const broken = createHandler(openIndex('[secret'), { onError: (error) => errors.push(error) });
    const response = await broken(requestFor({ q: 'hugo' }));
    assert.equal(response.status, 500);
    assert.deepEqual(await response.json(), { error: 'The search failed. Try again later.' });
    assert.deepEqual(
      errors.map(({ code }) => code),
      ['format'],
    );
  });
});

it('answers for a back end that has no sections as for any site without them', async () => {
  const search = async () => ({ total: 1, hits: [{ record: { title: 'Hugo', url: '/a/' } }] });
  const shop = createHandler(openIndex({ name: 'The shop', supports: {}, search }));
  const get = async (parameters) => (await shop(requestFor(parameters))).json();
  assert.deepEqual(await get({ action: 'sections' }), { sections: [] });
  assert.equal((await get({ q: 'hugo' })).total, 1);
  assert.equal((await get({ q: 'hugo', section: 'blog' })).total, 0);
});

it('is built with nothing from Node or from packages', () => {
  const folder = new URL('.', import.meta.resolve('sitesift/server'));
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  assert.ok(scripts.length > 1);
  for (const name of scripts) {
    const code = readFileSync(new URL(name, folder), 'utf8');
    assert.doesNotMatch(
      code,
      /(^import .*from |import\()['"][^.]|\b(process\.\w|Buffer\.\w)/m,
      name,
    );
  }
});
