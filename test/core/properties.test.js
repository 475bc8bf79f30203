import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fold } from '../../core/text/fold.ts';
import { STRIDE, offsetsOf, markerOf, termAt, tokenize } from '../../core/text/tokenize.ts';
import { check, plainRecords, queryText, queryTree, typedWord, wildText } from './arbitraries.js';
import { indexOf, marked, placeOf, textOf } from './helpers.js';
import { matching } from './oracle.js';

const several = (arbitrary) => fc.array(arbitrary, { minLength: 8, maxLength: 8 });

test('operators match what the slow implementation matches', () =>
  check(150, plainRecords, several(queryTree), async (records, trees) => {
    const { found } = await indexOf(records);
    for (const tree of trees) {
      const query = queryText(tree);
      assert.deepEqual(await found(query), matching(records, tree), query);
    }
  }));

test('plain words are all required, else the result is relaxed', () =>
  check(
    200,
    plainRecords,
    fc.array(typedWord, { minLength: 1, maxLength: 8 }),
    async (records, words) => {
      const { search, found } = await indexOf(records);
      const expected = matching(records, { and: words.map((word) => ({ word })) });
      const { total, relaxed } = await search(words.join(' '));
      assert.equal(relaxed, expected.length === 0 && total > 0);
      if (!relaxed) assert.deepEqual(await found(words.join(' ')), expected);
      if (words.some((word) => matching(records, { word }).length > 0)) assert.ok(total > 0);
    },
  ));

test('pages of any size spell out one order, with scores that never rise', () =>
  check(
    60,
    plainRecords,
    several(typedWord),
    fc.integer({ min: 1, max: 5 }),
    async (records, words, limit) => {
      const { search } = await indexOf([...records, ...records, ...records, ...records]);
      const query = words.slice(0, limit + 1).join(' ');
      const { hits } = await search(query);
      const paged = [];
      for (let page = 1; paged.length < hits.length; page++) {
        paged.push(...(await search(query, { page, limit })).hits);
      }
      assert.deepEqual(paged.map(placeOf), hits.map(placeOf));
      assert.ok(hits.every(({ score }, i) => i === 0 || score <= hits[i - 1].score));
    },
  ));

test('a snippet is a run of the text with the phrase marked', () =>
  check(100, plainRecords, fc.nat(), async (records, pick) => {
    const content = records.map((record, i) => `${record.content} u${i}q`).join('. ');
    const phrase = `u${pick % records.length}q`;
    const { snippet } = await (await indexOf([{ title: 'T', content }])).top(`"${phrase}"`);
    assert.deepEqual(marked(snippet), [phrase]);
    assert.ok(content.includes(textOf(snippet).replace(/^… | …$/g, '')));
  }));

for (const mode of ['ranked', 'substring', 'fuzzy']) {
  test(`no query or text makes ${mode} mode throw, or changes a title`, () =>
    check(150, several(wildText), several(wildText), async (texts, queries) => {
      const records = texts.map((text, i) => ({
        title: `t ${text}`,
        content: texts.slice(i).join(''),
      }));
      const { search } = await indexOf(records, { mode });
      for (const query of [...queries, ...texts]) {
        for (const { title, titleParts, score } of (await search(query)).hits) {
          assert.equal(textOf(titleParts), title);
          assert.ok(Number.isFinite(score));
        }
      }
    }));
}

function wordsIn(text) {
  const words = [];
  tokenize(text, (start, end, position, from, to) => {
    const term = termAt(start, end);
    if (!markerOf(term)) words.push({ term, position, source: text.slice(from, to) });
  });
  return words;
}

test('a term is the folded text that it points at', () =>
  check(1000, wildText, async (text) => {
    for (const { term, source } of wordsIn(text)) {
      assert.equal(term.slice(0, 60), fold(source).replace(/[ .]/g, '').slice(0, 60));
    }
  }));

test('composition does not change the words', () =>
  check(1000, wildText, async (text) => {
    const terms = (form) => wordsIn(text.normalize(form)).map(({ term }) => term);
    assert.deepEqual(terms('NFD'), terms('NFC'));
  }));

test('reading from a checkpoint gives the positions that reading from the start does', () =>
  check(100, fc.array(wildText, { minLength: 20, maxLength: 40 }), async (pieces) => {
    const text = pieces.join(' ');
    const all = wordsIn(text);
    offsetsOf(text).checkpoints.forEach((offset, n) => {
      const rest = wordsIn(text.slice(offset));
      for (const word of rest) word.position += n * STRIDE;
      assert.deepEqual(
        rest,
        all.filter(({ position }) => position >= n * STRIDE),
      );
    });
  }));
