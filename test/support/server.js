import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TYPES = {
  '': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/**
 * Serves a site on a free loopback port.
 *
 * `routes` maps a path to text, bytes, data to send as JSON, or a `(request, response)` handler;
 * a test may change it later. `folders` maps a path prefix to a folder. The build is at
 * `/sitesift/` and packages are at `/node_modules/`. `requests` lists every URL asked for.
 */
export async function serve(routes = {}, { folders = {}, headers = {} } = {}) {
  const mounts = Object.entries({
    '/sitesift/': `${ROOT}dist`,
    '/node_modules/': `${ROOT}node_modules`,
    ...folders,
  }).map(([prefix, folder]) => ({ prefix, send: sirv(folder, { dev: true }) }));
  const requests = [];

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push(request.url);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);

    const route = routes[pathname];
    if (typeof route === 'function') return route(request, response);
    if (route !== undefined) {
      const type = TYPES[extname(pathname)] ?? 'application/json';
      const isRaw = typeof route === 'string' || route instanceof Uint8Array;
      response.setHeader(
        'content-type',
        typeof route === 'string' ? `${type}; charset=utf-8` : type,
      );
      return response.end(isRaw ? route : JSON.stringify(route));
    }
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    const mount = mounts.find(({ prefix }) => pathname.startsWith(prefix));
    if (!mount) return response.writeHead(404).end('Not found');
    request.url = request.url.slice(mount.prefix.length - 1);
    mount.send(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    routes,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
