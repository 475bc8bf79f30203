import { it, mock } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { algolia } from '../backends/stand-ins/clusters.js';
import { github } from '../backends/stand-ins/github.js';
import { searchApi } from '../backends/stand-ins/search-api.js';
import { KEY } from '../backends/stand-ins/service.js';
import { dataEdits, editData, exercise, fuzz } from './support.js';

const HOST = 'https://example.org';
const repository = `github:ada/site/content?url=/{path}/&api=${HOST}&raw=${HOST}/raw`;

const SERVICES = {
  Algolia: [`algolia://APP/posts?key=${KEY}&host=${HOST}`, algolia()],
  'a search API': [`${HOST}/api/search`, searchApi],
  GitHub: [repository, github()],
  "GitHub's code search": [`${repository}&proxy=${HOST}/proxy`, github()],
};

let answer;
mock.method(globalThis, 'fetch', async (url, { headers = {}, body }) => {
  try {
    return new Response(answer(new URL(url), { headers, body }));
  } catch (error) {
    return new Response('{}', { status: error.status ?? 500 });
  }
});

for (const [name, [source, service]] of Object.entries(SERVICES)) {
  it(`a reply from ${name} with other values in it`, () =>
    fuzz(80, fc.nat(3), dataEdits, (spoiled, edits) => {
      let replies = 0;
      answer = (...request) => {
        const reply = service(...request);
        if (typeof reply === 'string') return reply;
        return editData(reply, replies++ >= spoiled ? edits : []);
      };
      return exercise(openIndex(source), 'sourdough');
    }));
}
