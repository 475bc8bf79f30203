/** Reads Pagefind's `data-pagefind-*` attributes. */
import type { Attributes } from './tag.js';

/**
 * Reads a list such as `author, image[src], note:free text, to the end`. An undefined value
 * stands for the element's text.
 */
export function readCaptures(list: string, attributes: Attributes): [string, string?][] {
  const colon = list.replace(/\[.*?\]/g, (name) => ' '.repeat(name.length)).indexOf(':');
  const items = (colon < 0 ? list : list.slice(0, colon)).split(',');
  return items.map((item, at) => {
    if (colon >= 0 && at === items.length - 1) return [item.trim(), list.slice(colon + 1)];
    const [, key, attribute] = /^(.+?)\[(.+)\]$/.exec(item.trim()) ?? [];
    return key ? [key.trim(), attributes[attribute.toLowerCase()] ?? ''] : [item.trim()];
  });
}

/** `index` ignores an element's text, and `all` its metadata too. An unknown value means `all`. */
export function ignoreLevel(attributes: Attributes): 'index' | 'all' | undefined {
  const value = attributes['data-pagefind-ignore'];
  if (value === undefined) return undefined;
  return /^(index|true|)$/i.test(value) ? 'index' : 'all';
}
