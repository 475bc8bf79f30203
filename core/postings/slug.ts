import type { TextField } from '../records/collection.js';

/** Slugs have postings as a field after the last real one. They rank a page, but never match it. */
export const slugField = (fields: TextField[]): number => fields.length;

/** How many bits of a slot hold the field, the slug included. */
export const fieldBitsFor = (fields: TextField[]): number =>
  Math.ceil(Math.log2(slugField(fields) + 1));

/** The last part of a URL's path: `json` in `/library/json.html` and in `/json/index.html`. */
export function slugOf(url: string): string {
  const path = url.replace(/(\/index)?\.html?(#.*)?$|\/?(#.*)?$/, '');
  const slug = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(slug);
  } catch {
    return slug;
  }
}
