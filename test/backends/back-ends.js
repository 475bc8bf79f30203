/**
 * Every back end, as a page would set it up. `source` is an expression for the page, and always
 * names the stand-in. `facet`, `range` and `sort` are a field or order that it supports.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { posts } from './posts.js';
import { blogsearchFile } from './stand-ins/blogsearch.js';
import { algolia, typesense } from './stand-ins/clusters.js';
import { github } from './stand-ins/github.js';
import { searchApi } from './stand-ins/search-api.js';
import { KEY, startService } from './stand-ins/service.js';

export const routes = {
  '/full.db.wasm': blogsearchFile(posts),
  '/slim.bin': blogsearchFile(posts, { slim: true }),
};

async function startServe() {
  const folder = mkdtempSync(join(tmpdir(), 'sitesift-'));
  const file = join(folder, 'index.json');
  writeFileSync(file, JSON.stringify(posts));
  const command = ['dist/cli/sitesift.js', 'serve', file, '--port', '0'];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [url] = /http:\/\/[\d.:]+/.exec(await once(child.stdout, 'data'));
  const stop = () => {
    child.kill();
    rmSync(folder, { recursive: true });
  };
  return { url, stop };
}

const cluster = { facet: 'tags', range: 'price', sort: 'date:desc', isRemote: true };
const api = { facet: 'section', sort: 'date:desc', needsQuery: true };
const repository = (url) =>
  `github:ada/site/content?url=/{path}/&exclude=posts.md&api=${url}&raw=${url}/raw`;

export const backEnds = {
  'Algolia, from an address': {
    ...cluster,
    start: () => startService(algolia()),
    source: ({ url }) => `'algolia://APP/posts?key=${KEY}&date:desc=posts_date_desc&host=${url}'`,
  },
  'the algoliasearch client': {
    ...cluster,
    hidesHeaders: true,
    script: '/node_modules/algoliasearch/dist/lite/builds/browser.umd.js',
    start: () => startService(algolia()),
    source: ({ port }) => `{
      searchClient: window['algoliasearch/lite'].liteClient('APP', '${KEY}', {
        hosts: [{ url: '127.0.0.1:${port}', protocol: 'http', accept: 'readWrite' }],
        timeouts: { connect: 60000, read: 60000 },
      }),
      indexName: 'posts',
      sorts: { 'date:desc': 'posts_date_desc' },
    }`,
  },
  'the Typesense adapter': {
    ...cluster,
    hidesHeaders: true,
    script:
      '/node_modules/typesense-instantsearch-adapter/dist/typesense-instantsearch-adapter.min.js',
    start: () => startService(typesense),
    source: ({ url }) => `{
      searchClient: new TypesenseInstantSearchAdapter({
        server: {
          apiKey: '${KEY}', nodes: [{ url: '${url}' }],
          numRetries: 0, retryIntervalSeconds: 0, connectionTimeoutSeconds: 60,
        },
        additionalSearchParameters: { query_by: 'title,content' },
      }).searchClient,
      indexName: 'posts',
      sorts: { 'date:desc': 'posts/sort/date:desc' },
    }`,
  },
  'a blogsearch database': { facet: 'tags', sort: 'title:asc', source: () => `'/full.db.wasm'` },
  'a slim blogsearch database': {
    facet: 'tags',
    sort: 'title:asc',
    lacksText: true,
    source: () => `'/slim.bin'`,
  },
  'GitHub, with no token': {
    facet: 'tags',
    sort: 'date:desc',
    isLocal: true,
    start: () => startService(github()),
    source: ({ url }) => `'${repository(url)}'`,
  },
  'GitHub, through a proxy': {
    isRemote: true,
    needsQuery: true,
    start: () => startService(github()),
    source: ({ url }) => `'${repository(url)}&proxy=${url}/proxy'`,
  },
  'the PHP search API': {
    ...api,
    isRemote: true,
    start: () => startService(searchApi),
    source: ({ url }) => `'${url}/find'`,
  },
  'sitesift serve': { ...api, start: startServe, source: ({ url }) => `'${url}/api/search'` },
};
