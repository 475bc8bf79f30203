import { highlighterOf } from './marks.js';
import { withEntityDecoder } from '../entities.js';
import { readFormat } from '../formats/detect.js';
import type { SourceContext } from '../types.js';
import { toSnippet } from '../../core/hits/parts.js';
import { scannedHit } from '../../core/hits/scanned-hit.js';
import { collect } from '../../core/records/collect.js';
import type { Hit, IndexOptions } from '../../core/types.js';
import type { BackendHit } from './types.js';

/** The key by which a page is traced back to the hits that it was grouped from. */
const PLACE = '_place';

/**
 * Reads a back end's hits as a small local source. What is shown comes from the records alone: a
 * server's highlights only say which words to mark, so none of its markup can reach the page.
 */
export async function readHits(
  found: BackendHit[],
  context: SourceContext,
  options: IndexOptions,
): Promise<Hit[]> {
  const records = found.map(({ record }, place) => ({ ...record, [PLACE]: place }));
  const { keys, formats } = await readFormat({ records, wrapper: {} }, context);
  const dataset = { name: context.name, warnings: [], base: context.url, records, keys, formats };
  const collection = await collect([await withEntityDecoder(dataset)], options);
  const places = collection.reader(PLACE);

  return collection.pages.map((page, at) => {
    const sources = places!.valuesOf(at).map((place) => found[Number(place)]);
    const [{ snippet, score }] = sources;
    const highlight = highlighterOf(sources.flatMap(({ words }) => words ?? []));
    const hit = { ...scannedHit(page, collection.fields, highlight), score: score ?? 0 };
    delete hit.record[PLACE];
    if (snippet) {
      const marks = highlight?.(snippet) ?? [];
      hit.snippet = toSnippet(snippet, marks, marks[0]?.[0] ?? 0);
    }
    return hit;
  });
}
