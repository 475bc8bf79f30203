import { resolveUrl } from '../core/data/url.js';

/** Resolves a link, or returns undefined unless it is HTTP(S). No other scheme is ever used. */
export function webUrl(link: unknown, base?: string): string | undefined {
  const url = typeof link === 'string' ? resolveUrl(link, base) : undefined;
  return url && /^https?:/.test(url) ? url : undefined;
}

export const originOf = (url: string): string => new URL(url).origin;

export const hostOf = (url: string): string => new URL(url).host;

/** A site's name as shown to the user, such as `example.org/docs`. */
export const labelOf = (root: string): string => root.replace(/^https?:\/\/|\/$/g, '');

/** Normalises a page's URL for comparison: no fragment, `index.html` or final slash. */
export const pageKey = (url: string): string =>
  url.replace(/#.*/, '').replace(/(\/index\.html?|\/)(?=$|\?)/, '');

/** Whether a URL is in a folder, or is that folder without its slash. */
export const isUnder = (url: string, folder: string): boolean =>
  `${url.replace(/[?#].*/, '')}/`.startsWith(folder);

/** The folders that hold a URL, from the origin's root down. */
export function foldersOf(url: string): string[] {
  const { origin, pathname } = new URL(url);
  let folder = origin;
  return pathname
    .split('/')
    .slice(0, -1)
    .map((name) => (folder += `${name}/`));
}

/** The deepest folder that holds a URL and all the others of its origin. */
export function commonFolder(url: string, others: string[]): string {
  const folders = foldersOf(url);
  const own = others.filter((other) => isUnder(other, folders[0]));
  return folders.findLast((folder) => own.every((other) => isUnder(other, folder)))!;
}
