import assert from 'node:assert/strict';
import { setImmediate as nextTask } from 'node:timers/promises';
import fc from 'fast-check';
import { SitesiftError } from '../../entries/core.ts';
import { bytesOf } from '../sources/support.js';

const { FUZZ_SEED = 20240131, FUZZ_TIMES = 1 } = process.env;

/** An index finishes itself when nothing else is running. Hundreds would queue up otherwise. */
async function letIdleWorkEnd() {
  await nextTask();
  await nextTask();
}

/** Every run is the same, unless `FUZZ_SEED` asks for other cases or `FUZZ_TIMES` for more. */
export const fuzz = (runs, ...args) =>
  fc.assert(fc.asyncProperty(...args).afterEach(letIdleWorkEnd), {
    seed: Number(FUZZ_SEED),
    numRuns: runs * FUZZ_TIMES,
    includeErrorInReport: true,
  });

export const words = (text) => fc.constantFrom(...text.split(' '));

export const key = words(
  'title name url href content text body summary tags date image sections anchor heading lang ' +
    'docs location page config doc relUrl data links documentStore ref version items has_next ' +
    'page_no objectID section hierarchy lvl1 requests action a.b __proto__ constructor toString ' +
    'doc_urls index <xml>',
);

const fragment = words(
  '<p> </p> < > <a <script> <!-- &amp; &#0; &#xd800; &eacute; & # #/ /a/ javascript: \u001f \\ " ' +
    '2024-02-30 31/12/99 Mar 1 0001 12,5 : , . - https://jsonfeed.org/ % é 東 \ud83d [{ }]',
);

export const text = fc.array(fragment, { maxLength: 6 }).map((parts) => parts.join(''));

export const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    text,
    fc.double(),
    fc.constantFrom(null, true, false, 0, 1, -1, 0.5, 7, 2 ** 22, 2 ** 32, 1e300, { toString: 0 }),
    tie('list'),
    tie('object'),
  ),
  list: fc.array(tie('value'), { maxLength: 3 }),
  object: fc.dictionary(key, tie('value'), { maxKeys: 7 }),
}));

const few = (edit) => fc.array(edit, { minLength: 1, maxLength: 3 });
const place = fc.noBias(fc.nat(9999));

/** What `editBytes` takes: where to cut, how much, and what to put there. */
export const byteEdits = few(
  fc.tuple(place, fc.nat(8), fc.oneof(text.map(bytesOf), fc.uint8Array({ maxLength: 6 }))),
);

export function editBytes(original, edits) {
  const bytes = [...original];
  for (const [at, length, inserted] of edits) bytes.splice(at % bytes.length, length, ...inserted);
  return Uint8Array.from(bytes);
}

/** What `editData` takes: which value, at any depth, and what to put in its place. */
export const dataEdits = few(fc.tuple(place, fc.option(value, { nil: undefined })));

const placesIn = (holder) =>
  Object.entries(typeof holder === 'object' ? (holder ?? {}) : {}).flatMap(([name, inner]) => [
    [holder, name],
    ...placesIn(inner),
  ]);

/** Gives JSON text. */
export function editData(original, edits) {
  const root = [structuredClone(original)];
  for (const [at, replacement] of edits) {
    const places = placesIn(root);
    const [holder, name] = places[at % places.length];
    Object.defineProperty(holder, name, { value: structuredClone(replacement) });
  }
  return JSON.stringify(root[0] ?? null);
}

const isText = (each) => typeof each === 'string';

/** Whatever went in, a result has the promised types and no link that runs code. */
export function assertSound({ total, hits, facets, warnings }) {
  assert.ok(Number.isInteger(total) && total >= 0, `total: ${total}`);
  assert.ok(warnings.every(isText));
  for (const { url, title, score, titleParts, snippet, sections, tags, image = '' } of hits) {
    const parts = [...titleParts, ...snippet].map((part) => part.text);
    assert.ok([title, ...parts, ...tags].every(isText));
    assert.ok(Number.isFinite(score), `score: ${score}`);
    for (const link of [url, image, ...sections.map((section) => section.url)]) {
      assert.doesNotMatch(link, /^javascript:/);
    }
  }
  for (const { value, count } of Object.values(facets).flat()) {
    assert.ok(typeof value !== 'object' && Number.isFinite(count));
  }
}

/** Searches, filters, counts and sorts. Each gives a sound result or an error of our own. */
export async function exercise(opening, query) {
  const orNothing = (error) => {
    if (!(error instanceof SitesiftError)) throw error;
  };
  const index = await opening.catch(orNothing);
  if (!index) return;
  const names = ((await index.describe().catch(orNothing)) ?? []).map(({ name }) => name);
  for (const request of [
    { query },
    { facets: names, ranges: names, sort: names.length ? `${names.at(-1)}:desc` : undefined },
    { query: `"${query}" OR ${query}x`, filters: { date: { min: '2024-01-01' } } },
  ]) {
    const result = await index.search(request).catch(orNothing);
    if (result) assertSound(result);
  }
}
