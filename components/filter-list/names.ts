import { parseJsonAttribute } from '../../controller/options.js';

/** A text for each field: an object, or text such as `price: Cost, inStock: Available`. */
export type ByName = string | Record<string, string>;

export function parsePairs(pairs: ByName | null | undefined): Map<string, string> {
  if (typeof pairs !== 'string') return new Map(Object.entries(pairs ?? {}));
  if (/^\s*\{/.test(pairs)) return parsePairs(parseJsonAttribute(pairs) as ByName | undefined);
  // A comma that no name and colon follow is part of the text.
  const matches = pairs.matchAll(/([^,:]+(?::(?:asc|desc)(?=\s*:))?)\s*:(.+?)(?=,[^,:]+:|$)/gs);
  return new Map([...matches].map(([, name, text]) => [name.trim(), text.trim()]));
}

/** `inStock` and `in_stock` become `In stock`. A name with spaces is only capitalized. */
export function readableName(field: string): string {
  const words = field.includes(' ')
    ? field
    : field
        .replace(/^params\./i, '')
        .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
        .replace(/[-_.]+/g, ' ')
        .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
