import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openIndex } from '../../entries/core.ts';
import { splitUrls } from '../../sources/locate.ts';
import { filesOf } from '../pieces/helpers.js';
import { refuses } from './support.js';

const SITE = 'https://site.invalid';
const owls = [{ title: 'Owls', url: '/owls/' }];

/** Answers from memory, by path. The host does not exist, so no other `fetch` could answer. */
const fetchOf = (files) => async (url) => {
  const file = files[new URL(url).pathname];
  if (file === undefined) return new Response(null, { status: 404 });
  return file instanceof Uint8Array || typeof file === 'string'
    ? new Response(file)
    : Response.json(file);
};

describe('the fetch option makes every request', async () => {
  const feed = { version: 'https://jsonfeed.org/version/1.1' };
  const tree = [{ path: 'owls.md', type: 'blob', mode: '100644', sha: 'a', size: 6 }];
  const sources = {
    'of a file': [`${SITE}/index.json`, { '/index.json': owls }],
    "of a feed's later pages": [
      `${SITE}/feed.json`,
      {
        '/feed.json': { ...feed, items: [{ title: 'Bats', url: '/bats/' }], next_url: '2.json' },
        '/2.json': { ...feed, items: owls },
      },
    ],
    'of an index in pieces': [`${SITE}/search/manifest.json`, await filesOf(owls)],
    'to Algolia': [
      `algolia://APP/posts?key=KEY&host=${SITE}`,
      { '/1/indexes/*/queries': { results: [{ nbHits: 1, nbPages: 1, hits: owls }] } },
    ],
    'to a search API': [
      `${SITE}/api/search`,
      { '/api/search': { query: '', per_page: 10, sections: [], total: 1, results: owls } },
    ],
    'to GitHub': [
      `github:ada/zoo?api=${SITE}&raw=${SITE}`,
      { '/repos/ada/zoo/git/trees/HEAD': { tree }, '/ada/zoo/HEAD/owls.md': '# Owls' },
    ],
  };
  for (const [name, [source, files]] of Object.entries(sources)) {
    it(name, async () => {
      const index = await openIndex(source, { fetch: fetchOf(files) });
      assert.equal((await index.search('owls')).hits[0].title, 'Owls');
    });
  }

  it('and is refused if it is no function', () =>
    refuses(openIndex(owls, { fetch: 'yes' }), 'option', /"fetch" as a function/));
});

it('spaces in a src separate URLs, unless they are inside a name', () => {
  for (const [src, urls] of Object.entries({
    'docs.json blog.json': ['docs.json', 'blog.json'],
    ' docs/index.json?v=2,\n  blog/feed.xml ': ['docs/index.json?v=2', 'blog/feed.xml'],
    '/api/search https://b.example/a ../c': ['/api/search', 'https://b.example/a', '../c'],
    'my index.json Notes v1.2 final.json': ['my index.json', 'Notes v1.2 final.json'],
    'github:ada/zoo?exclude=a.json\n  &ref=main': ['github:ada/zoo?exclude=a.json\n  &ref=main'],
  })) {
    assert.deepEqual(splitUrls(src), urls);
  }
});

it('describe() gives no count that a back end did not give', async () => {
  const supports = { facets: ['author'], ranges: ['price'] };
  const index = await openIndex({ name: 'Shop', supports, size: 50, search() {} });
  assert.deepEqual(await index.describe(), [
    { name: 'author', type: 'text', filled: NaN, distinct: NaN },
    { name: 'price', type: 'number', filled: NaN, distinct: NaN },
  ]);
});

it('a field that is only a facet is decoded as any other is', async () => {
  const records = [{ title: 'A', by: { person: 'Andr&eacute;' }, author: 'Ren&#233;e &Oslash;' }];
  for (const options of [{ fields: { author: { search: false } } }, {}]) {
    const index = await openIndex(records, options);
    const { facets } = await index.search({ facets: ['author', 'by.person'] });
    assert.deepEqual([facets.author[0].value, facets['by.person'][0].value], ['Renée Ø', 'André']);
  }
});
