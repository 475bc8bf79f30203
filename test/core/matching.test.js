import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { finds, indexOf } from './helpers.js';

describe('identifiers', () => {
  finds('by their words', ['Raise read_timeout_ms', 'A timeout to read'], {
    timeout: [0, 1],
    read_timeout: [0],
    timeout_ms: [0],
    'read-timeout-ms': [0],
    readtimeoutms: [0],
    read_time: [0],
  });
  finds('by their camel-case parts', ['window.requestAnimationFrame', 'XMLHttpRequest', 'URLs'], {
    animation: [0],
    requestanimationframe: [0],
    'window.requestanim': [0],
    http: [1],
    'xml request': [1],
    ls: [],
  });
  finds('by a run of parts', ['XMLHttpRequest', 'HttpRequest', 'HttpServer'], {
    httprequest: [0, 1],
    httpreq: [0, 1],
  });
  finds('versions with or without a v', ['Tag v1.8.2', 'Tag 1.8.2', 'Tag v1.2.8'], {
    '1.8.2': [0, 1],
    'v1.8.2': [0, 1],
  });
  finds('joined, hyphenated or apart', ['A co-op shop', 'The coop', 'One co op'], {
    coop: [0, 1],
    'co-op': [0, 1, 2],
  });
  finds('with digits kept apart', ['Version 3.10.2', 'Version 3.2.10', 'Flat 3102'], {
    '3.10.2': [0],
    3.2: [1],
    3102: [2],
    '3.10.9': [],
  });
  finds('ending in symbols', ['F# basics', 'g++ flags', 'See page#anchor', 'F words'], {
    'f#': [0],
    'g++': [1],
    anchor: [2],
    '"page"': [2],
  });
  finds('however long', [`${'a'.repeat(300)} end`, `${'ab.'.repeat(200)}last`], {
    ['a'.repeat(300)]: [0],
    last: [1],
    'ab.ab.last': [1],
  });

  test('one that is absent is taken apart, and the result says so', async () => {
    const { search } = await indexOf(['The limit of a queue', 'A queue']);
    const { hits, relaxed } = await search('queue_limit');
    assert.deepEqual([hits.map(({ url }) => url), relaxed], [['/0/'], true]);
  });
});

describe('scripts', () => {
  finds('without spaces, by any substring', ['東京都の天気予報', 'ภาษาไทยง่าย', '서울특별시'], {
    京都: [0],
    の天: [0],
    予: [0],
    都京: [],
    ไทย: [1],
    특별: [2],
    ['특별'.normalize('NFD')]: [2],
  });
  finds('mixed with Latin', ['Hugoの設定ファイル', '設定'], { hugoの設定: [0], 設定: [0, 1] });
  finds('in any width, but with voicing kept', ['ガイド ＡＰＩ', 'カイト'], {
    ｶﾞｲﾄﾞ: [0],
    api: [0],
    カイト: [1],
  });
  finds('outside the basic plane', ['𠮷野家', 'Ship it 🚀', '𝐁𝐨𝐥𝐝'], {
    𠮷: [0],
    '🚀': [1],
    bold: [2],
  });
  finds(
    'in any case, with or without accents',
    ['Smørrebrød', 'ΟΔΌΣ', 'Ёлка', 'Tiếng Việt', 'Maße', 'DIŞARI', 'كَتَبَ', 'hy\u00adphen'],
    {
      smorrebrod: [0],
      οδος: [1],
      елка: [2],
      viet: [3],
      MASSE: [4],
      dışarı: [5],
      كتب: [6],
      hyphen: [7],
    },
  );
  finds('keeping vowel signs', ['किताब', 'कुतुब'], { किताब: [0] });

  test('a sentence with no spaces finds the closest page', async () => {
    const { search } = await indexOf(['显示内存信息', '删除文件']);
    const { hits, relaxed } = await search('怎么显示内存');
    assert.deepEqual([hits.map(({ url }) => url), relaxed], [['/0/'], true]);
  });
});

describe('forms and typos', () => {
  finds('English forms', ['Studies', 'Hoping', 'Connected', 'Study'], {
    studying: [0, 3],
    hope: [1],
    connections: [2],
  });
  finds('every kind of typo', ['Terraform modules', 'Other'], {
    terarform: [0],
    derraform: [0],
    erraform: [0],
    terrafoorm: [0],
    terarfomr: [0],
    tirrifirm: [],
    terarf: [0],
  });
  finds('no guessing while the word is there', ['Cart', 'Card', 'Scarto'], { cart: [0] });
  finds('the forms of the word that was meant', ['Spelling', 'Spelled', 'Spill'], {
    speling: [0, 1],
  });
  finds('no typos in short words or numbers', ['Cat 2024'], { cut: [], 2025: [] });
  finds('inside a word, as a last resort', ['Middleware'], { ddlew: [0], dd: [] });

  for (const [lang, title, query] of [
    ['ar', 'الكتاب', 'كتاب'],
    ['ar', 'كتاب', 'الكتاب'],
    ['fr', 'Des chevaux', 'cheval'],
    ['sr', 'књигама', 'књиге'],
    ['tr', 'Kitabı', 'kitap'],
    ['de-AT', 'Alte Häuser', 'haus'],
    ['es', 'La configuración', 'configuraciones'],
    ['fr', 'Fichiers créés', 'créer'],
    ['pt-BR', 'Informações', 'informação'],
    ['ru', 'Новый файл', 'новыми файлами'],
    ['sv', 'Bilarna', 'bilen'],
  ]) {
    finds(`${query} in ${lang}`, [title, 'zzz'], { [query]: [0] }, { lang });
  }
  finds('a language with no stemmer', ['Habari'], { habari: [0] }, { lang: 'sw' });

  finds(
    'synonyms, of one word or several',
    ['Postgres tuning', 'PG backups', 'New York pizza', 'NYC bagels', 'York is new'],
    { pg: [0, 1], postgres: [0, 1], nyc: [2, 3], 'new york': [2, 3, 4], '"pg"': [1] },
    {
      synonyms: [
        ['pg', 'postgres'],
        ['nyc', 'New York'],
      ],
    },
  );
});

describe('records', () => {
  finds(
    'a year or an ISBN is searched, and a price is not',
    [{ title: 'Dune', year: 1965, ISBN13: 9780441013593, price: 12 }],
    { 1965: [0], 'year:1965': [0], 9780441013593: [0], 12: [] },
  );

  test('a doubled slash starts a path, unless a host follows', async () => {
    const { search } = await indexOf(
      [
        { title: 'a', url: '//2020/one/' },
        { title: 'b', url: '//cdn.example/two/' },
      ],
      { baseUrl: 'https://site.example/' },
    );
    assert.deepEqual(
      (await search('')).hits.map(({ url }) => url),
      ['https://site.example/2020/one/', 'https://cdn.example/two/'],
    );
  });
});

describe('the query language', () => {
  const records = [
    {
      title: 'Red apple pie',
      content: 'Bake it slowly',
      tags: ['sweet', 'warm food'],
      date: '2021-03-01',
    },
    {
      title: 'Apple red',
      content: 'A JavaScript colour',
      tags: ['paint'],
      date: '2021-03-02T23:59:00-08:00',
    },
    { title: 'Green pie', content: 'Note: use --dry-run OR wait', tags: ['warm', 'food'] },
  ];
  finds('phrases', records, {
    '"red apple"': [0],
    '“apple red”': [1],
    '"red apples"': [],
    '"warm food"': [0],
    '"pie bake"': [],
  });
  finds('fields', records, {
    'title:pie': [0, 2],
    'TAGS:paint': [1],
    'content:"bake it"': [0],
    'title:(green OR bake)': [2],
    'title:slowly': [],
  });
  finds('exclusions take whole words', records, {
    'red -pie': [1],
    'red -pi': [0, 1],
    'red -pi*': [1],
    'red -java': [0, 1],
    'NOT red': [2],
    '-(red pie)': [1, 2],
    'pie -tags:sweet': [2],
  });
  finds('OR joins its neighbours', records, {
    'pie green OR bake': [0, 2],
    'colour OR wait pie': [2],
    '(red colour) OR green': [1, 2],
  });
  finds('dates', records, {
    'after:2021-03-02': [1],
    'before:2021-03-02': [0, 1],
    'pie before:2021-03-01': [0],
    'after:2021-02-30': [],
  });
  finds('what is not an operator is text', records, {
    'note: use': [2],
    'note:use': [2],
    '--dry-run': [2],
    '"green pi': [2],
    'green) (pie': [2],
    OR: [2],
    'wait OR': [2],
    'green - pie': [2],
    'title:': [],
    '???': [],
    '  ': [0, 1, 2],
  });

  test('the closest pages are marked as relaxed', async () => {
    const { search, found } = await indexOf(records);
    assert.equal((await search('red pie')).relaxed, false);
    assert.equal((await search('red pie zebra')).relaxed, true);
    assert.deepEqual(await found('red pie zebra'), [0]);
    assert.equal((await search('zebra')).relaxed, false);
  });
  finds('operators are never relaxed', records, {
    'red AND zebra': [],
    'red "zebra pie"': [],
    'red title:zebra': [],
    'red zebra -pie': [1],
  });
  test('a filter does not make a query relax', async () => {
    const { found } = await indexOf(records);
    assert.deepEqual(await found('red pie', { filters: { tags: ['paint'] } }), []);
  });
  test('a query past the limits says so', async () => {
    const { search } = await indexOf(records);
    const long = await search('pie '.repeat(500));
    assert.deepEqual(
      [long.total, long.warnings],
      [2, ['Only the first 100 words were searched for.']],
    );
    const huge = await search('pie '.repeat(5000));
    assert.equal(huge.total, 0);
    assert.match(huge.warnings[0], /longer than 10000 characters/);
  });
  test('operators nested without end do not overflow the stack', async () => {
    const { found } = await indexOf(records);
    assert.deepEqual(await found(`${'('.repeat(4900)}green${')'.repeat(4900)}`), [2]);
    assert.deepEqual(await found(`${'NOT '.repeat(2400)}green`), [2]);
    assert.deepEqual(await found(`${'title:'.repeat(1600)}green`), [2]);
  });
});

describe('other modes', () => {
  const records = [
    { title: 'Zoë’s  Café', content: 'Open late' },
    { title: 'Cafeteria', content: `${'soup and bread '.repeat(80)}pelican` },
  ];
  finds(
    'substring looks for the whole query in one field',
    records,
    { AFE: [0, 1], "zoe's cafe": [0], 'cafe open': [], 'late open': [], '-late': [], '': [0, 1] },
    { mode: 'substring' },
  );
  finds(
    'fuzzy allows typos anywhere in a field',
    records,
    { pelcian: [1], 'pelican cafeteria': [1], zoe: [0], giraffe: [], '': [0, 1] },
    { mode: 'fuzzy' },
  );
});
