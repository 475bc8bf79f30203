export type DataRecord = Record<string, unknown>;

export const isList: (value: unknown) => value is unknown[] = Array.isArray;

export const isRecord = (value: unknown): value is DataRecord =>
  typeof value === 'object' && !!value && !isList(value);

/** What `Release Date`, `release_date` and `releaseDate` have in common. */
export const keyId = (key: string): string => key.toLowerCase().replace(/(?!^)[\s_-]|\s/g, '');

/** An object's value for a key, however the key is spelled there. */
export function pick(object: unknown, key: string): unknown {
  if (!isRecord(object)) return undefined;
  if (Object.hasOwn(object, key)) return object[key];
  const id = keyId(key);
  for (const other in object) if (keyId(other) === id) return object[other];
}

/** Like `pick`, but `''` unless the value is text. */
export function pickText(object: unknown, key: string): string {
  const value = pick(object, key);
  return typeof value === 'string' ? value : '';
}
