import assert from 'node:assert/strict';
import { it } from 'node:test';
import { load, pageOf, pagesOf, valuesOf } from '../sources/support.js';

const parts = [
  {
    url: '/owls/#diet',
    title: 'Diet',
    content: 'Mice and voles.',
    tags: ['food'],
    date: '2024-01-31',
  },
  { url: '/bats/#wings', title: 'Wings' },
  {
    url: '/owls/',
    title: 'Owls',
    content: 'Night birds. Diet Mice and voles. The end.',
    tags: ['bird', 'food'],
  },
];

it('records of one page become one, with no text twice, and a lone one keeps its URL', async () => {
  assert.deepEqual(await pagesOf(parts), [
    {
      url: '/owls/',
      title: 'Owls',
      sections: [
        ['/owls/#diet', 'Diet', 'Mice and voles.'],
        ['/owls/', '', 'Night birds. The end.'],
      ],
      date: '2024-01-31',
      tags: ['bird', 'food'],
    },
    { url: '/bats/#wings', title: 'Wings' },
  ]);
});

it('a page carries its first record, and the values of all', async () => {
  const collection = await load(parts);
  assert.equal(collection.pages[0].record, parts[0]);
  assert.deepEqual(valuesOf(collection, 'tags'), [['bird', 'food'], []]);
  assert.deepEqual(valuesOf(collection, 'title'), [['Owls'], ['Wings']]);
});

it('chunks under one URL are joined, without their repeats', async () => {
  const chunks = ['One.', 'One. Two.', 'Three.', 'Three.'].map((content) => ({
    url: '/a/',
    title: 'A',
    content,
  }));
  assert.deepEqual((await pagesOf(chunks))[0].sections, [['/a/', '', 'One. Two. Three.']]);
});

it('one page from two sources is one page', async () => {
  const index = [{ url: '/a/', title: 'A', content: 'Text.' }];
  const feed = [{ link: 'https://example.org/a/', title: 'A', description: 'Short.' }];
  const pages = await pagesOf([index, feed], { baseUrl: 'https://example.org/' });
  assert.deepEqual(
    pages.map(({ summary }) => summary),
    ['Short.'],
  );
});

it('routes, queries and missing URLs keep records apart, as does group: false', async () => {
  const urls = [
    '/#/a',
    '/#/b',
    '/#!c',
    '/#!d',
    '/?p=1',
    '/?p=2',
    '',
    '',
    '#',
    '#',
    'data:,',
    'data:,',
  ];
  assert.equal((await pagesOf(urls.map((url) => ({ url, title: 'A' })))).length, urls.length);
  assert.equal((await pagesOf(parts, { group: false })).length, 3);
});

it('an anchor within a route is a section', async () => {
  const pages = await pagesOf(['/#/a', '/#/a#b'].map((url) => ({ url, title: 'A' })));
  assert.deepEqual(
    pages.map(({ url }) => url),
    ['/#/a'],
  );
});

it('a record may list its sections', async () => {
  const sections = [
    { anchor: 'x', title: 'X &amp; Y', content: 'one\u001ftwo' },
    { url: '/b/#y', heading: 'Y', text: '<p>three</p>' },
    { url: 'javascript:x', title: 'Z' },
    null,
  ];
  assert.deepEqual(
    (await pageOf({ url: '/a/', title: 'A', content: 'Intro', sections })).sections,
    [
      ['/a/', '', 'Intro'],
      ['/a/#x', 'X & Y', 'one two'],
      ['/b/#y', 'Y', 'three'],
      ['/a/', 'Z', ''],
    ],
  );
});
