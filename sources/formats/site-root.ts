import type { Getter } from '../../core/records/dataset.js';
import { pick } from '../../core/data/keys.js';
import { resolveUrl } from '../../core/data/url.js';

/** The site's root: above the index's folder if that is one of `folders`, else that folder. */
export function siteRoot(url: string | undefined, ...folders: string[]): string | undefined {
  const parent = url && resolveUrl('.', url);
  const isInFolder = folders.some((folder) => parent?.endsWith(`/${folder}/`));
  return isInFolder ? resolveUrl('..', parent) : parent;
}

/** Makes a path relative, so that `''` is the home page and `a:b` is not read as a scheme. */
export const fromRoot = (path: string): string =>
  /^(#|$|[^/]*:(?!\/\/))/.test(path) ? `./${path}` : path;

export const locationOf: Getter = (record) => {
  const location = pick(record, 'location');
  return typeof location === 'string' ? fromRoot(location) : undefined;
};
