import type { Dataset } from '../../../sources/dataset.js';
import { columnsOf } from '../../facets/column.js';
import { describe } from '../../facets/describe.js';
import { Pace } from '../../pace.js';
import { invert } from '../../postings/invert.js';
import { memoryCorpus } from '../../postings/memory.js';
import { slotsOf } from '../../postings/slots.js';
import { collect } from '../../records/collect.js';
import { isEnglish } from '../../text/stemmers.js';
import type { IndexOptions } from '../../types.js';
import type { Shard } from '../../../sources/pieces/shard.js';

/** Indexes records in memory, to be searched beside an index in pieces. */
export async function recordShard(
  datasets: Dataset[],
  options: IndexOptions,
  lang: string,
): Promise<{ shard: Shard; warnings: string[] }> {
  const pace = new Pace(options.signal);
  const collection = await collect(datasets, options);
  const index = await pace.run(invert(await slotsOf(collection, pace), !isEnglish(lang)));
  const columns = columnsOf(collection);
  return {
    shard: { corpus: memoryCorpus(index), columns, describe: () => describe(collection, columns) },
    warnings: collection.warnings,
  };
}
