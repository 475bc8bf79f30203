import { resolveUrl } from '../core/data/url.js';

/** The full URL of a link, if it leads to the web. Nothing else is ever fetched or opened. */
export function webUrl(link: unknown, base?: string): string | undefined {
  const url = typeof link === 'string' ? resolveUrl(link, base) : undefined;
  return url && /^https?:/.test(url) ? url : undefined;
}

export const originOf = (url: string): string => new URL(url).origin;

export const hostOf = (url: string): string => new URL(url).host;

/** What the reader knows a site by, such as `example.org/docs`. */
export const nameOf = (root: string): string => root.replace(/^https?:\/\/|\/$/g, '');

/** The same for all the usual ways to write one page's address. */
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
