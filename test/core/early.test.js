/** A first query skims the text, and later ones use the whole index. Nobody may see a difference. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { MAY_FOLD } from '../../core/postings/skim.ts';
import { IGNORED, KIND_MASK, traitsOf } from '../../core/text/characters.ts';
import { fold } from '../../core/text/fold.ts';
import { check, plainRecords, typedWord, wildText } from './arbitraries.js';
import { filler } from './helpers.js';

async function assertSameTwice(records, request) {
  const index = await openIndex(records);
  const first = await index.search(request);
  assert.deepEqual(first, await index.search(request), request.query);
  return first;
}

const phraseOf = (word) =>
  fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));

test('words, their forms and their misspellings are found alike', () =>
  check(200, plainRecords, phraseOf(typedWord), async (records, query) => {
    await assertSameTwice(records, { query, limit: 3, page: 2 });
  }));

const SPELLINGS =
  `email e-mail E.Mail e’mail ｅｍａｉｌ émail e\u00admail getEmail GETEmails x_email
  remail .email e::mail 2email file ﬁle FILES my-file.txt a A x1 1 1.5 ① straße OR`.split(/\s+/);
const spelledText = fc
  .array(fc.oneof(fc.constantFrom(...SPELLINGS, ' ', ' ', '\n'), wildText), { maxLength: 12 })
  .map((pieces) => pieces.join(''));
const spelledRecords = fc.array(
  fc.record({
    title: spelledText,
    content: fc.tuple(spelledText, fc.nat(300), spelledText).map(([a, n, b]) => a + filler(n) + b),
    url: fc.constantFrom('/email/', '/%66ile.html', '/a/#one', '/a/#two', '/b/'),
  }),
  { minLength: 1, maxLength: 8 },
);
const typed = fc.constantFrom(
  ...'email e em mail Files fi a 1 15 x1 strasse plan OR NOT'.split(' '),
);

test('every spelling of a term is found alike', () =>
  check(400, spelledRecords, phraseOf(typed), async (records, query) => {
    await assertSameTwice(records, { query });
  }));

test('pages beyond those that are ranked again get their marks', async () => {
  const records = Array.from({ length: 50 }, (_, i) => ({
    title: `Page ${i}`,
    content: `${filler(200 + i)} red fox ${filler(i)}`,
  }));
  const { hits } = await assertSameTwice(records, { query: 'red fox', page: 5 });
  assert.ok(hits.every(({ snippet }) => snippet.filter(({ match }) => match).length === 2));
});

test('no character that a skim passes over can be part of an ASCII term', () => {
  const mayFold = new RegExp(MAY_FOLD);
  for (let code = 0x80; code <= 0xffff; code++) {
    const char = String.fromCharCode(code);
    if (mayFold.test(char)) continue;
    assert.doesNotMatch(fold(char), /[\w.'&:-]/, code.toString(16));
    assert.notEqual(traitsOf(code) & KIND_MASK, IGNORED, code.toString(16));
  }
});

test('queries that arrive together, or after a cancelled one, are all answered', async () => {
  const records = [{ title: 'Red fox' }, { title: 'Fox red' }];
  const controller = new AbortController();
  const index = await openIndex(records, { signal: controller.signal });
  const cancelled = index.search({ query: 'fox', signal: controller.signal });
  controller.abort();
  const queries = ['red', '"red fox"', ''];
  const results = Promise.all(queries.map((query) => index.search({ query })));
  await assert.rejects(cancelled, { name: 'AbortError' });
  assert.deepEqual(
    (await results).map(({ total }) => total),
    [2, 1, 2],
  );
});

test('a position past 65,535 is kept', async () => {
  const index = await openIndex([{ title: 'Long', content: `${filler(66_000)} red fox` }]);
  const { hits } = await index.search({ query: '"red fox"' });
  assert.deepEqual(hits[0].snippet.at(-1), { text: 'red fox', match: true });
});
