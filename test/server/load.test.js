import assert from 'node:assert/strict';
import { once } from 'node:events';
import { it } from 'node:test';
import { folderOf, write } from '../cli/support.js';
import { startServe } from './support.js';

/** Set it higher for a longer run. */
const REQUESTS = Number(process.env.SITESIFT_LOAD_REQUESTS ?? 3000);
const CLIENTS = 16;
/** Keeping half a kilobyte of each request, or one old index, would pass this. */
const MAX_GROWTH = 1.5e6;

const REPORT_MEMORY = `process.on('message', async () => {
  for (let round = 0; round < 3; round++) await new Promise((done) => setImmediate(done, gc()));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
})`;

const word = (n) => `w${(n * 7919).toString(36)}`;
const pages = Array.from({ length: 1000 }, (_, n) => ({
  title: `Page ${word(n)}`,
  url: `/${n}/`,
  section: `s${n % 5}`,
  date: `20${10 + (n % 15)}-01-01`,
  summary: `About ${word(n % 200)}`,
  content: Array.from({ length: 200 }, (_, at) => word((n * at) % 1500)).join(' '),
}));

/** A query string, its headers, and the status that it should get. */
const KINDS = [
  (n) => [`q=${word(n % 200)}&limit=5`, {}, 200],
  (n) => [`q=${word(n % 200)}+NOT+${word(n % 7)}&sort=date_desc&section=s1&limit=5`, {}, 200],
  (n) => [`q=${word(n % 200)}&page=2&limit=5`, { 'hx-request': 'true' }, 200],
  (n) => [`q=unseen${n}`, { accept: 'text/html' }, 200],
  () => ['action=sections', {}, 200],
  (n) => [`q=page&page=x${n}`, {}, 400],
];

it('answers every request of a load, through reloads, in flat memory', async (t) => {
  const folder = folderOf({ 'index.json': pages });
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`;
  const { api, child, says, stop } = await startServe(
    folder,
    ['index.json'],
    ['--expose-gc', preload],
  );
  t.after(() => stop());

  let sent = 0;
  async function client(last) {
    while (sent < last) {
      const [search, headers, status] = KINDS[sent % KINDS.length](
        Math.floor(sent++ / KINDS.length),
      );
      const response = await fetch(`${api}?${search}`, { headers });
      assert.equal(response.status, status, await response.text());
    }
  }
  async function memoryAfter(count) {
    const load = (last) => Promise.all(Array.from({ length: CLIENTS }, () => client(last)));
    write(folder, { 'index.json': pages });
    await Promise.all([load(sent + count / 4), says(/Reloaded/)]);
    await load(sent + (count * 3) / 4);
    child.send('memory');
    return (await once(child, 'message'))[0];
  }

  const warm = await memoryAfter(1200);
  const loaded = await memoryAfter(REQUESTS);
  t.diagnostic(
    `${(warm / 1e6).toFixed(1)} MB when warm, ${(loaded / 1e6).toFixed(1)} MB after ${REQUESTS} more requests`,
  );
  assert.ok(loaded - warm < MAX_GROWTH, `Memory grew by ${loaded - warm} bytes.`);
});
