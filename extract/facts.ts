import type { Attributes } from './tag.js';
import { collapseSpaces } from './flow.js';

/** What a page says about itself, by key, in the order said. */
export class Facts extends Map<string, string[]> {
  add(key: string, text: string | undefined): void {
    const value = text && collapseSpaces(text);
    if (!key || !value) return;
    const values = this.get(key);
    if (values) values.push(value);
    else this.set(key, [value]);
  }

  /** The first value of the first of these keys that has one. */
  first(...keys: string[]): string | undefined {
    return keys.map((key) => this.get(key)?.[0]).find(Boolean);
  }
}

/** Notes a `<meta>` under its name, in lower case. */
export function noteMeta(facts: Facts, attributes: Attributes): void {
  for (const naming of ['name', 'property', 'itemprop', 'http-equiv']) {
    facts.add(attributes[naming]?.toLowerCase() ?? '', attributes.content);
  }
}

/** Notes the date in JSON-LD. A pattern finds it at any depth, and in the many that are not valid. */
export function noteLinkedData(facts: Facts, json: string): void {
  facts.add('datepublished', /"datePublished"\s*:\s*"([^"]+)"/.exec(json)?.[1]);
}

/** Why a page asks not to be found, if it does. */
export function refusalIn(facts: Facts): 'noindex' | 'redirect' | undefined {
  // A refresh with only a number reloads the page itself.
  if (facts.get('refresh')?.some((value) => /^[\d.]*\s*[;, ]\s*\S/.test(value))) return 'redirect';
  const directives = facts.get('robots')?.join(',') ?? '';
  if (/\bnoindex\b|(^|,)\s*none\s*(,|$)/i.test(directives)) return 'noindex';
}
