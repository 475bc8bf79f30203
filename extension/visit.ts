import { textFragment } from '../components/site-search/destination.js';
import type { Hit } from '../core/types.js';
import type { Visit } from './messages.js';

/**
 * The URL to open for a hit, and the words to highlight there. The URL has a text fragment, which
 * works even on a site that the extension has no access to.
 *
 * @param chosen The hit's own URL, or that of one of its headings.
 */
export function visitOf(hit: Hit, chosen = hit.url): Omit<Visit, 'where'> {
  const { snippet, titleParts, sections } = hit;
  const best = hit.matchUrl || hit.url;
  const url = chosen === hit.url ? best : chosen;
  const heading = sections.find((section) => section.url === url)?.titleParts ?? [];
  // The snippet is from the best section, so its fragment would scroll away from any other.
  const passages = url === best ? [snippet, heading, titleParts] : [heading];
  const fragment = passages.map(textFragment).find(Boolean) ?? '';
  const marked = [...snippet, ...heading, ...titleParts].filter(({ match }) => match);
  return {
    url: url + (url.includes('#') ? fragment.slice(1) : fragment),
    words: [...new Set(marked.map(({ text }) => text))],
  };
}
