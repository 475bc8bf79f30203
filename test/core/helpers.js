import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openIndex } from '../../entries/core.ts';

/** Opens records, or titles alone, giving each the URL `/<its place>/`. */
export async function indexOf(items, options) {
  const records = items.map((item, i) => ({
    url: `/${i}/`,
    ...(typeof item === 'string' ? { title: item } : item),
  }));
  const index = await openIndex(records, options);
  const search = (query, request) => index.search({ query, limit: 1000, ...request });
  const order = async (...args) => (await search(...args)).hits.map(placeOf);
  const found = async (...args) => (await order(...args)).sort((a, b) => a - b);
  const top = async (...args) => (await search(...args)).hits[0];
  return { index, search, order, found, top };
}

export const placeOf = ({ url }) => Number(url.split('/').at(-2));
export const marked = (parts) => parts.filter(({ match }) => match).map(({ text }) => text);
export const textOf = (parts) => parts.map(({ text }) => text).join('');
export const filler = (count) => Array.from({ length: count }, (_, i) => `w${i % 50}x`).join(' ');

/** `expected` maps each query to the places of exactly the titles that it finds. */
export function finds(name, titles, expected, options) {
  test(name, async () => {
    const { found } = await indexOf(titles, options);
    for (const [query, places] of Object.entries(expected)) {
      assert.deepEqual(await found(query), places, query);
    }
  });
}
