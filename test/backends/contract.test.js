import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, before, beforeEach, describe, test } from 'node:test';
import { shows, usePages } from '../support/pages.js';
import { backEnds, routes } from './back-ends.js';
import { countBy, find, posts } from './posts.js';
import { KEY } from './stand-ins/service.js';

const site = usePages(routes);
const gardens = find(['garden']);
const pathsOf = (hits) => hits.map(({ url }) => new URL(url, 'http://localhost').pathname);
const marksOf = (parts) => parts.filter(({ match }) => match).map(({ text }) => text);
const countsOf = (values) => Object.fromEntries(values.map(({ value, count }) => [value, count]));
const AWKWARD = [
  '"',
  "don't",
  'c# (',
  'a:b',
  'NOT',
  '* OR',
  '-garden',
  '\\',
  '%',
  '東京',
  '😀'.repeat(600),
];

for (const [name, backEnd] of Object.entries(backEnds)) {
  describe(name, () => {
    const { facet, range, sort, script } = backEnd;
    let service;
    before(async () => (service = await backEnd.start?.()));
    beforeEach(() => service?.reset?.());
    after(() => service?.stop());

    /** A page with `source` and `openIndex`. The markup is the same for every back end. */
    async function open(markup = '') {
      const page = await site.open(`${script ? `<script src="${script}"></script>` : ''}${markup}
        <script type="module">
          import { openIndex } from '/sitesift/core.js';
          ${markup && "import '/sitesift/sitesift.js';"}
          const source = ${backEnd.source(service)};
          for (const element of document.querySelectorAll('site-search, filter-list')) {
            element[typeof source === 'string' ? 'src' : 'data'] = source;
          }
          window.opened = async () => (window.index ??= await openIndex(source));
        </script>`);
      await page.evaluate(() => caches.delete('sitesift'));
      page.search = (request) =>
        page.evaluate(
          (request) =>
            window
              .opened()
              .then((index) => index.search(request))
              .catch(({ name, code, message }) => ({ name, code, message })),
          request,
        );
      return page;
    }

    /** A page whose index is open, unless opening is all that it asks the service for. */
    async function ready(markup) {
      const page = await open(markup);
      if (backEnd.isRemote) await page.search({ query: 'sourdough' });
      service.reset();
      return page;
    }

    test('gives hits of the usual shape, with marks and only text', async () => {
      const page = await open();
      const { total, hits } = await page.search({ query: 'sourdo' });
      assert.equal(total, 2);
      assert.deepEqual(pathsOf(hits), [posts[0].url, posts[1].url]);
      assert.ok(hits[0].url.startsWith('http://127.0.0.1'));

      const [first, second] = (await page.search({ query: 'sourdough' })).hits;
      assert.deepEqual(first.titleParts, [
        { text: 'Sourdough', match: true },
        { text: ' starter', match: false },
      ]);
      assert.deepEqual([first.tags, first.sections], [posts[0].tags, []]);
      if (sort !== 'title:asc')
        assert.deepEqual([first.date, first.section], ['2024-01-01', 'blog']);
      assert.deepEqual(
        Object.keys(first.record).filter((key) => /^_|highlight/.test(key)),
        [],
      );
      const snippet = second.snippet.map(({ text }) => text).join('');
      assert.equal(snippet, backEnd.lacksText ? '' : posts[1].content);
      assert.deepEqual(marksOf(second.snippet), backEnd.lacksText ? [] : ['sourdough']);

      const [unsafe] = (await page.search({ query: 'unsafe' })).hits;
      assert.equal(unsafe.titleParts.map(({ text }) => text).join(''), posts[2].title);
    });

    test('pages through every hit, and has none for a miss', async () => {
      const page = await open();
      const results = [];
      for (const number of [1, 2, 3, 4, 900]) {
        results.push(await page.search({ query: 'garden', limit: 14, page: number }));
      }
      const beyond = results.pop();
      const all = pathsOf(results.flatMap(({ hits }) => hits));
      assert.deepEqual(all.toSorted(), pathsOf(gardens).sort());
      assert.deepEqual([beyond.total, beyond.page, beyond.pages], [45, 4, 4]);
      assert.deepEqual(beyond.hits, results[3].hits);
      assert.deepEqual(pathsOf((await page.search({ query: 'garden', limit: 50 })).hits), all);

      const counted = await page.search({ query: 'garden', limit: 0 });
      assert.deepEqual([counted.total, counted.pages, counted.hits], [45, 0, []]);
      const miss = await page.search({ query: 'xylophone', page: 3 });
      assert.deepEqual([miss.total, miss.page, miss.pages, miss.hits], [0, 1, 0, []]);
      assert.equal((await page.search({})).total, backEnd.needsQuery ? 0 : posts.length);
      for (const query of AWKWARD) assert.equal((await page.search({ query })).message, undefined);
    });

    test('filters, counts and sorts as far as it says that it can', async () => {
      const page = await open();
      const search = (request) => page.search({ query: 'garden', limit: 50, ...request });
      if (!backEnd.isLocal) {
        const unsorted = await search({ sort: 'colour:asc', facets: ['colour'] });
        assert.deepEqual([unsorted.total, unsorted.facets], [45, {}]);
        assert.match(unsorted.warnings.join(), /cannot sort by "colour:asc"/);
      }
      if (!facet) return assert.equal((await search({ filters: { tags: 'odd' } })).code, 'option');

      const chosen = facet === 'tags' ? ['odd', 'fifth'] : ['blog', 'notes'];
      const having = (method) =>
        gardens.filter((post) => chosen[method]((value) => post[facet].includes(value)));
      const any = await search({ facets: [facet], filters: { [facet]: chosen }, sort });
      const inOrder = (a, b) =>
        sort === 'date:desc' ? b.date.localeCompare(a.date) : a.price - b.price;
      assert.deepEqual(pathsOf(any.hits), pathsOf(having('some').sort(inOrder)));
      assert.deepEqual(countsOf(any.facets[facet]), countBy(gardens, facet));
      const selected = any.facets[facet].filter((it) => it.selected).map(({ value }) => value);
      assert.deepEqual(selected.sort(), chosen.toSorted());

      const all = await search({ filters: { [facet]: { all: chosen } } });
      assert.deepEqual(pathsOf(all.hits).sort(), pathsOf(having('every')).sort());

      if (sort !== 'date:desc') return;
      const [min, max] = ['2024-01-10', '2024-01-20'];
      const days = await search({ filters: { date: { min, max } } });
      assert.equal(days.total, gardens.filter(({ date }) => date >= min && date <= max).length);

      if (!range) return;
      const filters = { price: { min: 10, max: 20 }, tags: ['odd'] };
      const both = await search({ filters, facets: ['tags'], ranges: ['price', 'date'] });
      assert.equal(both.total, 5);
      assert.deepEqual(countsOf(both.facets.tags), { even: 6, odd: 5, fifth: 3 });
      assert.deepEqual(both.ranges.price, { type: 'number', min: 3, max: 47, histogram: [] });
      assert.deepEqual([both.ranges.date.type, both.ranges.date.min], ['date', '2024-01-10']);
    });

    test('drives both elements, which hide what it lacks', async () => {
      const page = await open(`<site-search></site-search>
        <filter-list query="garden" facets="tags,section" ranges="price" show="price"
          sorts="title:asc,date:desc" view="table"></filter-list>`);
      const has = (selector) => page.$(selector).then(Boolean);
      await page.type('site-search >>> input', 'frost');
      await shows(page, '[part=count]', ['11 results', '45 results']);
      const knowsDates = sort === 'date:desc';
      assert.equal(await has('site-search >>> [part=sort-menu]'), knowsDates);
      assert.equal(await has('site-search >>> [part=section-menu]'), knowsDates);

      const facets = { tags: knowsDates ? ['Tags', 'Section'] : ['Tags'], section: ['Section'] };
      await shows(page, '[part=facet-label]', [
        ...(facets[facet] ?? []),
        ...(range ? ['Price'] : []),
      ]);
      if (!backEnd.isLocal) {
        const sorts = await page.$$eval('filter-list >>> option', (all) =>
          all.map((it) => it.value),
        );
        assert.deepEqual(sorts, sort ? ['relevance', sort] : []);
        assert.equal(await has('filter-list >>> [part=column]'), sort === 'title:asc');
      }

      await page.$eval('site-search', (element) => element.search('unsafe'));
      assert.equal(
        await page.$eval('site-search >>> [part=title]', (it) => it.innerText),
        posts[2].title,
      );
      assert.deepEqual(page.problems, []);
    });

    if (!backEnd.isRemote && !backEnd.isLocal) return;

    test('explains 401 and 5xx without the key, and recovers', async () => {
      for (const [status, cure] of [
        [401, /HTTP 401.*key/],
        [503, /HTTP 503.*later/],
      ]) {
        const page = await ready();
        service.fault = { status };
        const error = await page.search({ query: 'frost' });
        assert.deepEqual([error.name, error.code], ['SitesiftError', 'http']);
        assert.match(error.message, cure);
        assert.ok(!error.message.includes(KEY));
        service.reset();
        assert.equal((await page.search({ query: 'frost' })).total, 11);
      }
    });

    test('waits out a short rate limit, and sends nothing during a long one', async () => {
      let page = await ready();
      service.faults.push({ status: 429, headers: { 'retry-after': '0' } });
      assert.equal((await page.search({ query: 'frost' })).total, 11);
      // A client that keeps the headers to itself leaves the length of the pause unknown.
      if (backEnd.hidesHeaders) return;

      page = await ready();
      service.fault = { status: 429, headers: { 'retry-after': '600' } };
      assert.match((await page.search({ query: 'frost' })).message, /rate limit.*10 minutes/);
      service.reset();
      assert.match((await page.search({ query: 'garden' })).message, /rate limit/);
      assert.deepEqual(service.requests, []);
    });

    test('gives up on a slow answer', async () => {
      const page = await ready();
      await page.evaluate(() => {
        // Deadlines count seconds by an interval. Loading code may start one before the call does.
        const ticks = [];
        window.setInterval = (tick) => void ticks.push(tick);
        window.expire = () => ticks.forEach((tick) => Array.from({ length: 10 }, tick));
      });
      service.fault = { hold: true };
      const [held, searching] = [once(service, 'held'), page.search({ query: 'frost' })];
      await held;
      await page.evaluate(() => window.expire());
      assert.equal((await searching).code, 'network');
      assert.match((await searching).message, /took too long/);
    });

    if (!backEnd.isRemote) return;

    test('sends one query for a burst of typing, and drops one that is overtaken', async () => {
      const page = await ready('<site-search></site-search>');
      await page.$eval('site-search', (element) => element.search('unsafe'));
      service.reset().faults.push({ hold: true });
      const [held, dropped] = [once(service, 'held'), once(service, 'dropped')];
      await page.$eval('site-search', async (element) => {
        for (const query of ['ga', 'gar', 'gard', 'garde']) {
          element.query = query;
          await element.updateComplete;
        }
      });
      await held;
      assert.equal(service.requests.length, 1);
      assert.match(service.requests[0], /garde/);

      const total = await page.$eval('site-search', async (it) => (await it.search('frost')).total);
      assert.equal(total, 11);
      if (!script) await dropped;
    });
  });
}
