/** Ranking as argued examples. The better page comes last in each, so file order cannot pass. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filler, indexOf } from './helpers.js';

function ranks(reason, query, worstFirst, options) {
  test(reason, async () => {
    const { order } = await indexOf([...worstFirst, 'zzz'], options);
    assert.deepEqual(await order(query), [...worstFirst.keys()].reverse());
  });
}
const saying = (content) => ({ title: 'Page', content });

ranks('a word, then its forms, then the words that it begins', 'plan', [
  saying('planet'),
  saying('planning'),
  saying('plan'),
]);
ranks('repeating a longer word does not make it the word', 'rust', [
  saying('rustaceans '.repeat(20)),
  saying(`rust ${filler(19)}`),
]);
ranks('a word of its own beats a part of an identifier', 'script', ['TypeScript', 'Script']);
ranks('a page named by the query beats one that repeats it', 'routing', [
  saying('routing '.repeat(50)),
  { title: 'Routing for large sites in depth', content: filler(50) },
  { title: 'Routing', content: filler(50) },
]);
ranks('a title being typed beats a stray abbreviation', 'depl', [saying('see depl'), 'Deploy']);
ranks('the nearest completion comes first', 'temp', ['Temperatures', 'Temple']);
ranks('symbols tell names apart', 'c#', [saying('c# c c++'), 'C#']);
ranks('the punctuation that was typed counts', '.env', ['Your env', 'Your .env']);
ranks('a word without a sign beats the word with one', 'env', ['Your .env', 'Your env']);
ranks('a title with the word beats a title that is only its form', 'build', [
  'Building',
  'Build your site',
]);
ranks('an identifier beats its words', 'git-lfs', ['git lfs', 'git-lfs']);
ranks('a version is not its digits in any order', 'release 1.2', ['Release 1.2.1', 'Release 1.2']);
ranks('a title in the order typed comes first', 'string to number', [
  'Number to string',
  'String to number',
]);
ranks('words side by side beat words apart', 'load balancer', [
  saying(`load ${filler(20)} balancer`),
  saying(`balancer load ${filler(20)}`),
  saying(`load balancer ${filler(20)}`),
]);
ranks('a heading counts for more than text', 'backup', [
  { title: 'A', sections: [{ anchor: 'a', title: 'Other', content: 'backup' }] },
  { title: 'B', sections: [{ anchor: 'b', title: 'Backup', content: 'other' }] },
]);
ranks('of two equal mentions, the one in less text wins', 'cron', [
  saying(`cron ${filler(900)}`),
  saying(`cron ${filler(9)}`),
]);
ranks('a reference page that dwells on a name beats a note that drops it', 'max_age', [
  saying(`Fixed max_age ${filler(20)}`),
  saying(`max_age ${filler(2000)} max_age ${filler(2000)} max_age`),
]);
for (const title of ['Acme 4.2 release notes', 'E.3. Release 15.3', 'Changelog', 'v1.4.0']) {
  const pages = [{ title, content: 'keepalive keepalive keepalive' }, saying('keepalive')];
  ranks(`the guide beats "${title}", which only lists a change`, 'keepalive', pages);
  ranks(`unless the owner wants "${title}" counted in full`, 'keepalive', pages.toReversed(), {
    demoteReleaseNotes: false,
  });
}
for (const [title, name] of [
  ['Spring notes', '2024-05-01'],
  ['Sockets', 'chapter-1-2'],
  ['How to write a changelog', 'changelog'],
  ['Web 2.0', 'web-2.0'],
]) {
  ranks(`"${title}" at ${name} is no release note`, 'keepalive', [
    saying('keepalive'),
    { title, content: 'keepalive keepalive keepalive', url: `/1/${name}` },
  ]);
}
ranks('release notes are still found by their name', 'release 4.2', [
  saying('since release 4.2'),
  { title: 'Release 4.2', url: '/1/4.2.html' },
]);
ranks('a qualified name is explained on the page of one of its links', 'json.dumps', [
  { title: 'Logging', content: 'json.dumps json.dumps' },
  { title: 'json', content: 'json.dumps' },
]);
ranks('a dropped letter is likelier than a stray one', 'stram', ['Steam', 'Stream']);
ranks('a synonym is not quite the word', 'car', ['Auto', 'Car'], { synonyms: [['car', 'auto']] });
ranks(
  'a site can weigh a field above the title',
  'ada',
  [
    { title: 'Ada', author: 'Ben' },
    { title: 'Engines', author: 'Ada' },
  ],
  { fields: { title: { weight: 1 }, author: { weight: 10 } } },
);

test('a rare word counts for more than a common one', async () => {
  const { order } = await indexOf([saying('guide'), saying('guide'), saying('wasm')]);
  assert.equal((await order('guide OR wasm'))[0], 2);
});

test('the grammar of a question is not its subject', async () => {
  const { order } = await indexOf([saying('how should'), saying('keys'), saying('keys')]);
  assert.equal((await order('how should we rotate keys'))[0], 1);
});

test('a slug breaks a tie, but finds nothing by itself', async () => {
  const { search } = await indexOf([
    { url: '/misc.html', title: 'Other', content: 'uses zlib' },
    { url: '/zlib/index.html', title: 'Compression', content: 'uses zlib' },
    { url: '/zlib.html', title: 'Unrelated' },
  ]);
  const urls = async (query) => (await search(query)).hits.map(({ url }) => url);
  assert.deepEqual(await urls('zlib'), ['/zlib/index.html', '/misc.html']);
  assert.deepEqual(await urls('misc'), []);
});
