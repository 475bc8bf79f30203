import { readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { unescape } from 'node:querystring';
import type { Fetch } from '../sources/types.js';

/** The placeholder origin of a site whose base URL is only a path. `.invalid` never resolves. */
const LOCAL_ORIGIN = 'https://local.invalid';

/** Turns URLs on the placeholder origin back into root-relative links. */
export const withoutLocalOrigin = (text: string): string => text.replaceAll(LOCAL_ORIGIN, '');

/** File contents by absolute path. */
export type FileCache = Map<string, Uint8Array<ArrayBuffer>>;

interface MountedFile {
  url: URL;
  /** Reads the file and those beside and below it from disk, and other URLs from the network. */
  fetch: Fetch;
  /** Replaces the URLs of those files in a message with their paths. */
  withPaths: (message: string) => string;
}

/**
 * Gives a local file the URL that it will be served at. A manifest's pieces, a feed's next page and
 * relative links then resolve through the same code as in a browser.
 *
 * @param baseUrl The URL of the file, or of its folder if it ends with a slash.
 * @param cache Files to read from memory in place of the disk.
 */
export function mountFile(path: string, baseUrl: string, cache?: FileCache): MountedFile {
  const name = baseUrl.endsWith('/') ? encodeURIComponent(basename(path)) : '';
  const fileUrl = new URL(baseUrl + name, LOCAL_ORIGIN);
  const root = new URL('.', fileUrl);
  const folder = join(dirname(resolve(path)), sep);

  function pathOf(url: string): string | undefined {
    if (!URL.canParse(url)) return undefined;
    const { origin, pathname } = new URL(url);
    if (origin !== root.origin || !pathname.startsWith(root.pathname)) return undefined;
    if (pathname === fileUrl.pathname) return path;
    const relative = unescape(pathname.slice(root.pathname.length));
    const file = join(folder, relative, pathname.endsWith('/') ? 'index.json' : '');
    return file.startsWith(folder) ? file : undefined;
  }

  return {
    url: fileUrl,
    async fetch(url, init) {
      const file = pathOf(url);
      if (!file && new URL(url).origin !== LOCAL_ORIGIN) return fetch(url, init);
      try {
        if (file) return new Response(cache?.get(resolve(file)) ?? (await readFile(file)));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      }
      return new Response(null, { status: 404 });
    },
    withPaths: (message) =>
      message.replace(/https?:\/\/[^\s"]*[^\s".,:]/g, (url) => pathOf(url) ?? url),
  };
}
