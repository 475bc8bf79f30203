import { columnsOf, type Columns } from './facets/column.js';
import { describe } from './facets/describe.js';
import { Scheduler } from './scheduler.js';
import type { Language } from './languages/language.js';
import { invertCollection } from './postings/invert.js';
import { memoryCorpus } from './postings/memory.js';
import type { Corpus } from './postings/types.js';
import { pageDataOf, type PageData } from './ranking/owner/page-data.js';
import type { Collection } from './records/collection.js';
import type { FieldSummary } from './types.js';

/** Some pages, ready to be ranked: those of one manifest, of records in memory, or of several shards. */
export interface Shard {
  corpus: Corpus;
  columns: Columns;
  pageData: PageData;
  describe: () => Promise<FieldSummary[]>;
}

/** Indexes records in memory, to be searched beside an index in pieces. */
export async function memoryShard(
  collection: Collection,
  language: Language,
  signal?: AbortSignal,
): Promise<Shard> {
  const corpus = memoryCorpus(await invertCollection(collection, language, new Scheduler(signal)));
  const columns = columnsOf(collection);
  return {
    corpus,
    columns,
    pageData: pageDataOf(collection),
    describe: () => describe(collection.attributes, columns),
  };
}
