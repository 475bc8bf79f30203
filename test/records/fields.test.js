import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import {
  load,
  otherFieldsOf,
  pageOf,
  pagesOf,
  refuses,
  titlesOf,
  valuesOf,
} from '../sources/support.js';

describe('inference', () => {
  it('finds roles in any case, record by record', async () => {
    const page = {
      url: '/a/',
      title: 'A',
      summary: 's',
      content: 'c',
      tags: ['x', 'y'],
      image: '/a.png',
    };
    const records = [
      { Title: 'A', URL: '/a/', Summary: 's', Content: 'c', Tags: 'x, y,', Image: '/a.png' },
      {
        name: 'A',
        permalink: '/a/',
        description: 's',
        body: 'c',
        tags: [' x', ['y'], null],
        banner: '/a.png',
      },
      {
        ' title ': 'A',
        url: null,
        ref: '/a/',
        excerpt: 's',
        text: 'c',
        tags: [{ name: 'x' }, { name: 'y' }],
        images: ['/a.png'],
      },
    ];
    assert.deepEqual(await pagesOf(records, { group: false }), [page, page, page]);
  });

  it('searches other words, but no ids, links, dates or numbers', async () => {
    const collection = await load([
      {
        title: 'A',
        author: { name: 'Al', url: '/al/' },
        'Major Genre': 'Drama',
        specs: { colour: 'red', grams: 5 },
        language: 'French',
        id: 'abc',
        userId: 'abc',
        lang: 'en',
        price: '12.50',
        homepage: 'https://example.org/',
        updated: '2024-01-31',
        'Due Date': 'Jun 12 1998',
        thumb: '<img src="a.png">',
        draft: false,
      },
    ]);
    assert.deepEqual(otherFieldsOf(collection), [
      'author',
      'major genre',
      'language',
      'specs.colour',
    ]);
  });

  it('reaches into front matter', async () => {
    const collection = await load([{ url: '/a/', matter: { title: 'Owls', author: 'Al' } }]);
    assert.deepEqual(
      [titlesOf(collection), otherFieldsOf(collection)],
      [['Owls'], ['matter.author']],
    );
  });

  it('keeps the second key of a role searchable, but not twice', async () => {
    const { pages } = await load([{ title: 'Keeper', name: 'Al' }, { name: 'Bo' }]);
    assert.deepEqual(
      pages.map(({ texts }) => texts.filter(Boolean)),
      [['Keeper', 'Al'], ['Bo']],
    );
  });

  it('gives a usual key no role that its values cannot play', async () => {
    const book = { title: 'A', ref: 'B-12', cover: 'soft', date: 1851, sections: ['one'] };
    assert.deepEqual(await pageOf(book), { title: 'A' });
    assert.deepEqual(valuesOf(await load([book]), 'date'), [[1851]]);
  });

  it('finds a title where there is none', async () => {
    const sayings = ['Haste makes waste', 'Less is more'].map((saying, id) => ({
      id,
      author: `A${id}`,
      genre: 'old',
      saying,
    }));
    assert.deepEqual(titlesOf(await load(sayings)), ['Haste makes waste', 'Less is more']);
    const untitled = [
      { title: 1776 },
      { content: 'word '.repeat(40) },
      { url: '/caf%C3%A9/' },
      { price: 0 },
    ];
    const collection = await load(untitled);
    assert.deepEqual(titlesOf(collection), ['1776', `${'word '.repeat(16).trim()}…`, 'café', '0']);
    assert.deepEqual(valuesOf(collection, 'title'), [[1776], [], [], []]);
  });

  it('takes the language that most records declare', async () => {
    const langOf = async (...tags) => (await load(tags.map((lang) => ({ title: 'A', lang })))).lang;
    assert.equal(await langOf('de', 'en', 'de'), 'de');
    assert.equal(await langOf('de', 'en', 'fr'), undefined);
  });

  it('hands back the very record, and changes nothing in it', async () => {
    const record = Object.freeze({ title: 'A &amp; B', tags: Object.freeze(['x']) });
    assert.equal((await load(Object.freeze([record]))).pages[0].record, record);
  });

  it('searches a bounded number of fields, and says so', async () => {
    const records = Array.from({ length: 300 }, (_, at) => ({ title: 'A', [`key${at}`]: 'word' }));
    const { fields, warnings } = await load(records);
    assert.equal(fields.length, 100);
    assert.match(warnings[0], /first 100 text fields/);
  });

  it('reads a real catalogue', async () => {
    const films = await load(
      readFileSync(new URL('../../node_modules/vega-datasets/data/movies.json', import.meta.url)),
    );
    assert.equal(films.pages.length, 3201);
    assert.ok(titlesOf(films).every(Boolean));
    assert.equal(films.pages[0].date, '1998-06-12');
    assert.ok(otherFieldsOf(films).includes('director'));
    assert.deepEqual(
      films.attributes.find(({ role }) => role === 'date'),
      { name: 'Release Date', role: 'date' },
    );
    assert.deepEqual(films.warnings, []);
  });
});

describe('a field reader', () => {
  it('keeps 0 and false, and leaves out what is missing', async () => {
    const values = [
      0,
      false,
      ' a &amp; b ',
      [1, [2]],
      null,
      '',
      undefined,
      NaN,
      '0001-01-01T00:00:00Z',
      '<no value>',
    ];
    const collection = await load(values.map((x) => ({ title: 'A', x })));
    assert.deepEqual(valuesOf(collection, 'x'), [
      [0],
      [false],
      ['a & b'],
      [1, 2],
      [],
      [],
      [],
      [],
      [],
      [],
    ]);
  });

  it('is found by role, key or path, in any case', async () => {
    const collection = await load([
      {
        title: 'A',
        category: 'x',
        'In Stock': true,
        'a.b': 1,
        by: [{ name: 'Al', born: 1980 }, { born: 1990 }],
      },
    ]);
    const expected = {
      categories: ['x'],
      Category: ['x'],
      in_stock: [true],
      'a.b': [1],
      'BY.born': [1980, 1990],
      'by.0.born': [1980],
    };
    for (const [name, values] of Object.entries(expected))
      assert.deepEqual(valuesOf(collection, name), [values]);
    for (const name of ['tags', 'by.died', 'constructor', ''])
      assert.equal(collection.reader(name), undefined);
  });

  it('spans sources that name a role differently', async () => {
    const collection = await load([
      [{ title: 'A', category: 'x' }],
      [{ name: 'B', categories: ['y'], size: 1 }],
    ]);
    assert.deepEqual(valuesOf(collection, 'categories'), [['x'], ['y']]);
    assert.deepEqual(valuesOf(collection, 'size'), [[], [1]]);
  });
});

describe('the fields option', () => {
  const record = Object.freeze({
    title: 'Keeper',
    url: '/a/',
    body: 'Secret',
    tags: ['x'],
    isbn: 978,
    meta: Object.freeze({ label: 'Al', by: 'Bo' }),
  });
  const withFields = (fields) => load([record], { fields });
  const fieldNamed = ({ fields }, name) => fields.find(({ names }) => names.includes(name));

  it('maps roles and fields of its own to keys and paths', async () => {
    const collection = await withFields({
      title: 'meta.label',
      author: { from: 'meta.by', weight: 3 },
    });
    assert.deepEqual(titlesOf(collection), ['Al']);
    assert.deepEqual(valuesOf(collection, 'author'), [['Bo']]);
    assert.equal(fieldNamed(collection, 'author').weight, 3);
    assert.ok(collection.pages[0].texts.includes('Keeper'));
  });

  it('sets a role by its key, and turns searching on and off', async () => {
    const collection = await withFields({
      body: { weight: 2 },
      isbn: { search: true },
      tags: { search: false },
    });
    assert.equal(fieldNamed(collection, 'content').weight, 2);
    assert.deepEqual(otherFieldsOf(collection), ['isbn', 'meta']);
    assert.deepEqual(collection.pages[0].tags, ['x']);
  });

  it('keeps what is not stored out of the page, but searchable', async () => {
    const hidden = { store: false };
    const collection = await withFields({ content: hidden, tags: hidden, 'meta.by': hidden });
    const [page] = collection.pages;
    assert.deepEqual(page.record, {
      title: 'Keeper',
      url: '/a/',
      isbn: 978,
      meta: { label: 'Al' },
    });
    assert.deepEqual([page.tags, page.texts[3], collection.fields[3].store], [[], 'Secret', false]);
    assert.deepEqual(valuesOf(collection, 'tags'), [['x']]);
  });

  it('makes up no title from what is not stored', async () => {
    const fields = { content: { store: false } };
    assert.deepEqual(titlesOf(await load([{ url: '/a/', content: 'Secret' }], { fields })), ['a']);
  });

  it('leaves out a role, a key or a path altogether', async () => {
    for (const name of ['content', 'body']) {
      const collection = await withFields({ [name]: false, isbn: false, 'meta.by': false });
      assert.doesNotMatch(JSON.stringify(collection.pages), /Secret|978|Bo/);
      for (const gone of ['body', 'isbn', 'meta.by'])
        assert.equal(collection.reader(gone), undefined);
    }
  });

  it('warns of a key that no record has', async () => {
    const collection = await withFields({ title: 'headlnie' });
    assert.deepEqual(titlesOf(collection), ['Keeper']);
    assert.match(collection.warnings[0], /fields\.title has no effect: no record has "headlnie"/);
  });

  const invalid = [
    [['title'], /option fields is not valid/],
    [{ title: 3 }, /fields\.title is not valid/],
    [{ title: { wieght: 2 } }, /fields\.title\.wieght.*Use from, weight/],
    [{ title: { weight: -1 } }, /0 or more/],
    [{ date: { dateOrder: 'ymd' } }, /"dmy" or "mdy"/],
  ];
  for (const [fields, message] of invalid) {
    it(`refuses ${JSON.stringify(fields)}`, () => refuses(withFields(fields), 'option', message));
  }
});
