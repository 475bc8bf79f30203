import { keyId } from '../data/keys.js';
import { lazyColumns, type Column } from '../facets/column.js';
import { describe } from '../facets/describe.js';
import { valueKey } from '../facets/values.js';
import type { PageData } from '../ranking/owner/page-data.js';
import type { Attribute, Scale } from '../records/collection.js';
import { holdsVersions } from '../records/versions.js';
import type { Value } from '../types.js';
import type { Shard } from '../shard.js';
import { mergeCorpora } from './corpora.js';

/** The column with the most values says what they are. Values of another type have no number. */
function scaleOf(name: string, columns: Column[], values: readonly Value[]): Scale {
  const largest = columns.reduce((a, b) => (b.ids.length > a.ids.length ? b : a));
  // One site's `1.2.3` shows that another's `1.10` is no number.
  const hasVersions = columns.some((column) => column.hasVersions) && holdsVersions(name, values);
  const type = hasVersions ? 'text' : largest.type;
  const numberOf = new Map<string, number>();
  for (const column of columns.filter((column) => hasVersions || column.type === type)) {
    column.values.forEach((value, id) => numberOf.set(valueKey(value), column.numbers[id]));
  }
  return {
    type,
    hasVersions,
    numbers: Float64Array.from(values, (value) => numberOf.get(valueKey(value)) ?? NaN),
    warnings: columns.flatMap(({ warnings }) => warnings),
  };
}

function mergePageData(shards: Shard[]): PageData {
  return {
    async urls() {
      const all = await Promise.all(shards.map(({ pageData }) => pageData.urls()));
      return {
        urls: all.flatMap(({ urls }) => urls),
        warnings: all.flatMap(({ warnings }) => warnings),
      };
    },
    async boosts() {
      const all = await Promise.all(shards.map(({ pageData }) => pageData.boosts()));
      if (!all.some(Boolean)) return undefined;
      return all.flatMap((boosts, at) => boosts ?? Array<number>(shards[at].corpus.size).fill(1));
    },
  };
}

/** Makes one shard of several. Their pages follow each other, and are ranked as those of one site. */
export function mergeShards(shards: Shard[]): Shard {
  const { corpus, locate } = mergeCorpora(shards.map((shard) => shard.corpus));

  const columns = lazyColumns(corpus.size, async (name) => {
    const own = await Promise.all(shards.map((shard) => shard.columns(name)));
    const present = own.filter((column) => !!column);
    if (!present.length) return undefined;
    return {
      valuesOf(id) {
        const [at, page] = locate(id);
        const column = own[at];
        if (!column) return [];
        const { values, starts, ids } = column;
        return Array.from(ids.subarray(starts[page], starts[page + 1]), (value) => values[value]);
      },
      scaleOf: (values) => Promise.resolve(scaleOf(name, present, values)),
    };
  });

  async function attributes(): Promise<Attribute[]> {
    const merged = new Map<string, Attribute>();
    for (const { name, role } of (await Promise.all(shards.map((it) => it.describe()))).flat()) {
      // Each site may have its own key for a role.
      merged.set(role ?? keyId(name), { name: role ?? name, role });
    }
    return [...merged.values()];
  }

  return {
    corpus,
    columns,
    pageData: mergePageData(shards),
    describe: async () => describe(await attributes(), columns),
  };
}
