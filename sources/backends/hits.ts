import { markerOf } from './marks.js';
import type { Dataset } from '../dataset.js';
import { recognise } from '../recognise.js';
import { toSnippet } from '../../core/hits/parts.js';
import { scannedHit } from '../../core/hits/scanned-hit.js';
import { collect } from '../../core/records/collect.js';
import type { Hit, IndexOptions } from '../../core/types.js';
import type { BackendHit } from './types.js';

/** The key by which a page is traced back to the hits that it was folded from. */
const PLACE = '_place';

/**
 * Reads a back end's hits as a small local source. What is shown comes from the records alone: a
 * server's highlights only say which words to mark, so none of its markup can reach the page.
 */
export async function readHits(
  found: BackendHit[],
  { name, base }: Dataset,
  options: IndexOptions,
): Promise<Hit[]> {
  const records = found.map(({ record }, place) => ({ ...record, [PLACE]: place }));
  const origin = { name, warnings: [] };
  const { keys, formats } = await recognise({ records, wrapper: {} }, origin);
  const collection = await collect([{ ...origin, records, base, keys, formats }], options);
  const places = collection.reader(PLACE);

  return collection.pages.map((page, at) => {
    const sources = places!.valuesOf(at).map((place) => found[Number(place)]);
    const [{ snippet, score }] = sources;
    const marker = markerOf(sources.flatMap(({ words }) => words ?? []));
    const hit = { ...scannedHit(page, collection.fields, marker), score: score ?? 0 };
    delete hit.record[PLACE];
    if (snippet) {
      const marks = marker?.(snippet) ?? [];
      hit.snippet = toSnippet(snippet, marks, marks[0]?.[0] ?? 0);
    }
    return hit;
  });
}
