import assert from 'node:assert/strict';
import { openIndex } from '../../entries/core.ts';
import { filesOf } from '../pieces/helpers.js';

export const ORIGIN = 'https://example.org';

/** Answers from these files alone, and notes each path that is asked for. */
export function fetchFrom(files, requests = []) {
  return async (url) => {
    const { pathname } = new URL(url);
    requests.push(pathname);
    return new Response(files[pathname], { status: pathname in files ? 200 : 404 });
  };
}

/** Records as an index in pieces, with `stored` in its manifest. */
export async function inPieces(records, options, stored) {
  const files = await filesOf(records, stored);
  const requests = [];
  const fetch = fetchFrom(files, requests);
  const index = await openIndex(`${ORIGIN}/search/manifest.json`, { ...options, fetch });
  return { index, files, requests, manifest: JSON.parse(files['/search/manifest.json']) };
}

export const inMemory = (records, options) => openIndex(records, { baseUrl: ORIGIN, ...options });

const outline = ({ hits, related, ...result }) => ({
  ...result,
  hits: hits.map(({ title }) => title),
  related: related.map(({ title }) => title),
});

/**
 * Opens records in memory, in pieces, in pieces with the options stored, and merged from two halves.
 * Gives a search that asserts that they agree, and whose hits are titles.
 */
export async function everywhere(records, options = {}) {
  const half = Math.ceil(records.length / 2);
  const fetch = fetchFrom(await filesOf(records.slice(0, half)));
  const halves = [`${ORIGIN}/search/manifest.json`, records.slice(half)];
  const memory = await inMemory(records, options);
  const others = {
    pieces: (await inPieces(records, options)).index,
    stored: (await inPieces(records, {}, options)).index,
    merged: await openIndex(halves, { baseUrl: ORIGIN, ...options, fetch }),
  };
  return async (query, request) => {
    const expected = await memory.search({ query, ...request });
    const scores = expected.hits.map(({ score }) => score);
    for (const [name, index] of Object.entries(others)) {
      const result = await index.search({ query, ...request });
      assert.deepEqual(outline(result), outline(expected), name);
      if (name === 'merged') continue;
      assert.deepEqual(
        result.hits.map(({ score }) => score),
        scores,
        name,
      );
    }
    return { ...outline(expected), scores };
  };
}

export const titlesOf = async (index, request) =>
  (await index.search(request)).hits.map(({ title }) => title);
