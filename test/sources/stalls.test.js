import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, describe, it, mock } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { SitesiftError, openIndex } from '../../entries/core.ts';
import { filesOf } from '../pieces/helpers.js';
import { serve } from '../support/server.js';

const owls = [{ title: 'Owls', url: '/owls/' }];
const pieces = await filesOf(owls);
const reply = { results: [{ nbHits: 1, nbPages: 1, hits: owls }] };
const site = await serve({ ...pieces, '/index.json': owls, '/1/indexes/*/queries': reply });
after(() => site.close());
mock.timers.enable({ apis: ['setTimeout', 'setInterval'] });

const STALLS = {
  'before the headers': () => {},
  'in the body': (response) => response.writeHead(200).write('['),
  "in an error's body": (response) => response.writeHead(400).write('{'),
};

const [postings] = JSON.parse(pieces['/search/manifest.json']).terms.names;

/** The path that stalls, and the source that is open by then, if any. */
const SOURCES = {
  'a file': ['/index.json'],
  'a piece': [`/search/${postings}.bin`, `${site.url}/search/manifest.json`],
  'a back end': ['/1/indexes/*/queries', `algolia://APP/posts?key=KEY&host=${site.url}`],
};

describe('a stall is a typed error, the request is dropped, and the next try recovers', () => {
  for (const [name, [path, source]] of Object.entries(SOURCES)) {
    for (const [where, stall] of Object.entries(STALLS)) {
      it(`${name}, ${where}`, async () => {
        const index = source && (await openIndex(source));
        const search = async () => (index ?? (await openIndex(site.url + path))).search('owls');
        const route = site.routes[path];
        const reached = new Promise((resolve) => {
          site.routes[path] = (_, response) => {
            stall(response);
            resolve(response);
          };
        });
        let error;
        void search().catch((thrown) => (error = thrown));
        const dropped = once(await reached, 'close');
        // A refusal would be asked for again.
        site.routes[path] = (_, response) => response.writeHead(400).end();
        for (; !error; await nextTask()) mock.timers.tick(10);
        assert.ok(error instanceof SitesiftError, error);
        assert.match(error.message, /stalled|too long|HTTP 400/);
        await dropped;

        site.routes[path] = route;
        assert.equal((await search()).total, 1);
      });
    }
  }
});

it('a file that keeps coming may take any time', async (t) => {
  const text = JSON.stringify(owls);
  const body = new ReadableStream({
    async start(controller) {
      for (const character of text) {
        await nextTask();
        mock.timers.tick(10_000);
        controller.enqueue(new TextEncoder().encode(character));
      }
      controller.close();
    },
  });
  t.mock.method(globalThis, 'fetch', async (_, { signal }) => {
    return new Response(body.pipeThrough(new TransformStream(), { signal }));
  });
  assert.equal((await openIndex(`${site.url}/slow.json`)).size, 1);
});
