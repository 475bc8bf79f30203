import { readSources } from './read.js';
import { SitesiftError } from '../core/errors.js';
import { columnsOf } from '../core/facets/column.js';
import { earlyFinder } from '../core/modes/early.js';
import type { Finder } from '../core/modes/finder.js';
import { rankedFinder } from '../core/modes/ranked.js';
import { Pace } from '../core/pace.js';
import { slotsOf } from '../core/postings/slots.js';
import type { Corpus } from '../core/postings/types.js';
import { collect } from '../core/records/collect.js';
import { createIndex } from '../core/search.js';
import { isEnglish, loadStemmer } from '../core/text/stemmers.js';
import type { IndexOptions, SearchIndex, Source } from '../core/types.js';

const loadPieces = () => import('./pieces/pieces-index.js');

/**
 * Loads a source and makes it searchable. The work is done in slices, so a page stays responsive.
 *
 * @throws {SitesiftError} If the source cannot be read, or an option is not valid.
 */
export async function openIndex(source: Source, options: IndexOptions = {}): Promise<SearchIndex> {
  const { mode = 'ranked', signal } = options;
  if (!['ranked', 'substring', 'fuzzy'].includes(mode)) {
    throw new SitesiftError(
      'option',
      `There is no mode "${mode}". Use ranked, substring or fuzzy.`,
    );
  }
  const synonyms =
    options.synonyms && (await import('../core/query/synonyms.js')).readSynonyms(options.synonyms);
  signal?.throwIfAborted();

  // Only a guess, which saves a round trip: what a source is, its content says.
  if (typeof source === 'string' && source.endsWith('manifest.json')) loadPieces().catch(() => {});
  const datasets = await readSources(source, options);
  if (datasets.some(({ backend }) => backend)) {
    return (await import('./backends/backend-index.js')).openBackend(datasets, options);
  }
  if (datasets.some(({ manifest }) => manifest)) {
    return (await loadPieces()).openPieces(datasets, options);
  }
  const pace = new Pace(signal);
  await pace.rest();
  const collection = await collect(datasets, options);
  const { pages, warnings } = collection;
  const lang = options.lang || collection.lang || 'en';
  const columns = columnsOf(collection);
  await pace.rest();

  let find: Finder;
  if (mode === 'substring') {
    find = await (await import('../core/modes/substring.js')).substringFinder(collection, pace);
  } else if (mode === 'fuzzy') {
    find = await (await import('../core/modes/fuzzy.js')).fuzzyFinder(collection, pace);
  } else {
    const [stemmer, slots] = await Promise.all([
      loadStemmer(lang, warnings),
      slotsOf(collection, pace),
    ]);
    const finderOf = (corpus: Corpus) => rankedFinder(corpus, columns, stemmer, synonyms);
    find = earlyFinder(slots, finderOf, isEnglish(lang), !!synonyms);
  }
  signal?.throwIfAborted();
  const describe = async () =>
    (await import('../core/facets/describe.js')).describe(collection, columns);
  return createIndex({ size: pages.length, lang, warnings, find, columns, describe });
}
