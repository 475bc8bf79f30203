import { isUnsafeLink, resolveUrl } from '../data/url.js';
import { imageIn } from '../html/to-text.js';
import type { Cleaner } from './text.js';
import { flatten } from './values.js';

/** A rooted path that `new URL` would leave as it is. */
const PLAIN_PATH = /^(?!\/\/)(?:\/(?!\.)[\w.#+~-]*){1,50}$/;

/** `#/route` and `#!route` name pages of an app, not places in a page. */
export const withoutAnchor = (url: string): string =>
  url.includes('#') ? url.replace(/#(?![/!]).*/, '') : url;

/** Gives the URL in a record's value, or `''` if it has none that is safe to use. */
export type Linker = (raw: unknown, isImage?: boolean) => string;

export function linker(base: string | undefined, cleaner: Cleaner): Linker {
  const root = /^https?:\/\/[^/]+/.exec(base ?? '')?.[0] ?? (base ? undefined : '');
  return (raw, isImage) => {
    if (root !== undefined && typeof raw === 'string' && PLAIN_PATH.test(raw)) return root + raw;
    let [link] = flatten(raw, ['src', 'url', 'href', 'image']);
    if (typeof link === 'string' && link[0] === '<') link = imageIn(link) ?? '';
    if (typeof link !== 'string' || /^#?$/.test(link)) return '';
    // A template that joins `/` and `/page/` writes `//page/`, which is not meant as a host.
    link = cleaner.decode(link).replace(/^\/\/(?![^/]*[.:])/, '/');
    link = resolveUrl(link, base) ?? link;
    return isUnsafeLink(link, isImage) ? '' : link;
  };
}
