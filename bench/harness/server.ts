import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const TEXT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** One link that all responses share. The server throttles, because a page's workers must be too. */
export interface Link {
  roundTripMs: number;
  bytesPerMs: number;
}

export interface Host {
  url: string;
  /** The bodies sent since this was last set to 0. */
  bytesSent: number;
  link?: Link;
  /** Text is compressed for each request, as a plain web server does, unless this is set. */
  keepsCompressed: boolean;
  close(): void;
}

/** Serves folders, by path prefix, on loopback. `/` is an empty page. */
export async function startHost(folders: Record<string, string>): Promise<Host> {
  const compressed = new Map<string, Buffer>();
  let linkFreeAt = 0;

  function bodyOf(path: string): Buffer | undefined {
    if (path === '/')
      return gzipSync(
        '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">',
      );
    const prefix = Object.keys(folders).find((start) => path.startsWith(start));
    const file = prefix && join(folders[prefix], path.slice(prefix.length));
    if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    if (!(extname(file) in TEXT_TYPES)) return readFileSync(file);
    if (!host.keepsCompressed || !compressed.has(file))
      compressed.set(file, gzipSync(readFileSync(file)));
    return compressed.get(file);
  }

  async function cross({ roundTripMs, bytesPerMs }: Link, size: number): Promise<void> {
    linkFreeAt = Math.max(linkFreeAt, performance.now() + roundTripMs) + size / bytesPerMs;
    await delay(linkFreeAt - performance.now());
  }

  const server = createServer((request, response) => {
    const path = new URL(request.url!, host.url).pathname;
    const body = bodyOf(path);
    if (!body) return void response.writeHead(404).end();
    const type = TEXT_TYPES[path === '/' ? '.html' : extname(path)];
    host.bytesSent += body.length;
    response.writeHead(200, {
      'content-type': type ?? 'application/octet-stream',
      ...(type && { 'content-encoding': 'gzip' }),
      // Measuring a page's memory needs it to be isolated.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    if (host.link) void cross(host.link, body.length).then(() => response.end(body));
    else response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const host: Host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    bytesSent: 0,
    keepsCompressed: false,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return host;
}
