// Serves the demo on this computer only. PORT chooses the port; a busy one gives way to a free one.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { buildSite } from './site.js';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8000;
const ROOT = fileURLToPath(new URL('..', import.meta.url));

const folders = Object.entries({
  '/sitesift/': 'dist',
  '/node_modules/': 'node_modules',
  '/docs/': 'docs',
  '/demo/': 'demo',
  '/': 'demo',
}).map(([prefix, folder]) => ({ prefix, send: sirv(ROOT + folder, { dev: true }) }));

const site = buildSite(ROOT);

const server = createServer((request, response) => {
  const { url = '/' } = request;
  const [path] = url.split('?');
  if (site.has(path)) {
    const type = path.endsWith('.json') ? 'application/json' : 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(site.get(path));
    return;
  }
  const { prefix, send } = folders.find(({ prefix }) => path.startsWith(prefix)) ?? folders.at(-1)!;
  request.url = url.slice(prefix.length - 1);
  send(request, response);
});

try {
  await once(server.listen(Number(process.env.PORT || DEFAULT_PORT), HOST), 'listening');
} catch (error) {
  const { code, port } = error as { code?: string; port?: number };
  if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
  console.log(`Port ${port} is not free, so the demo takes another.`);
  await once(server.listen(0, HOST), 'listening');
}
console.log(`The sitesift demo is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
