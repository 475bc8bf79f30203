import type { Getter } from '../../core/records/dataset.js';
import { pick } from '../../core/data/keys.js';
import { resolveUrl } from '../../core/data/url.js';

/** The root of a site whose generator puts the index in one of these folders, unless it has been moved. */
export function siteRoot(url: string | undefined, ...folders: string[]): string | undefined {
  const parent = url && resolveUrl('.', url);
  const isInFolder = folders.some((folder) => parent?.endsWith(`/${folder}/`));
  return isInFolder ? resolveUrl('..', parent) : parent;
}

/** Reads a link from the site's root, where `''` is the home page and a colon is no scheme. */
export const fromRoot = (path: string): string =>
  /^(#|$|[^/]*:(?!\/\/))/.test(path) ? `./${path}` : path;

export const locationOf: Getter = (record) => {
  const location = pick(record, 'location');
  return typeof location === 'string' ? fromRoot(location) : undefined;
};
