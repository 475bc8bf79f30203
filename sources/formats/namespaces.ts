import type { XmlElement } from '../syntax/xml.js';

const ATOM = 'http://www.w3.org/2005/Atom';

/** The prefix by which the readers know each namespace. */
const USUAL_PREFIXES = new Map([
  [ATOM, 'atom:'],
  ['http://purl.org/rss/1.0/', ''],
  ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:'],
  ['http://purl.org/dc/elements/1.1/', 'dc:'],
  ['http://purl.org/rss/1.0/modules/content/', 'content:'],
  ['http://search.yahoo.com/mrss/', 'media:'],
]);

/** The namespace of each prefix. An element's scope has its parent's as its prototype. */
type Scope = Record<string, string | undefined>;

/** A writer may choose any prefix, as in `<ns0:feed>`. Gives every element the usual one. */
export function renameByNamespace(root: XmlElement): void {
  const usual = new Map(USUAL_PREFIXES);

  function visit(element: XmlElement, outer: Scope | null): void {
    const scope = Object.create(outer) as Scope;
    for (const [attribute, uri] of Object.entries(element.attributes)) {
      if (attribute.startsWith('xmlns:')) scope[attribute.slice('xmlns:'.length)] = uri;
    }
    const [, prefix, name] = /^([^:]+):(.*)/.exec(element.name) ?? [];
    const uri = (prefix && scope[prefix]) ?? '';
    // Inside RSS, Atom's `link` and `author` are not the item's own.
    if (element === root && (name ?? element.name) === 'feed') usual.set(ATOM, '');
    if (usual.has(uri)) element.name = usual.get(uri) + name;
    for (const child of element.children) visit(child, scope);
  }
  visit(root, null);
}
