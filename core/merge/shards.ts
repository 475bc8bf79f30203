import { keyId } from '../data/keys.js';
import { buildColumn, type Column, type Columns } from '../facets/column.js';
import { summarize } from '../facets/describe.js';
import { valueKey } from '../facets/values.js';
import { Pace } from '../pace.js';
import type { Attribute, Scale } from '../records/collection.js';
import type { FieldSummary, Value } from '../types.js';
import type { Shard } from '../../sources/pieces/shard.js';
import { mergeCorpora } from './corpora.js';

/** The column with the most values says what they are. Values of another type have no number. */
function scaleOf(columns: Column[], values: readonly Value[]): Scale {
  const { type } = columns.reduce((a, b) => (b.ids.length > a.ids.length ? b : a));
  const numberOf = new Map<string, number>();
  for (const column of columns.filter((column) => column.type === type)) {
    column.values.forEach((value, id) => numberOf.set(valueKey(value), column.numbers[id]));
  }
  return {
    type,
    numbers: Float64Array.from(values, (value) => numberOf.get(valueKey(value)) ?? NaN),
    warnings: columns.flatMap(({ warnings }) => warnings),
  };
}

/** Makes one shard of several. Their pages follow each other, and are ranked as those of one site. */
export function mergeShards(shards: Shard[]): Shard {
  const { corpus, locate } = mergeCorpora(shards.map((shard) => shard.corpus));
  const built = new Map<string, Promise<Column>>();

  const columns: Columns = async (name) => {
    const own = await Promise.all(shards.map((shard) => shard.columns(name)));
    const present = own.filter((column) => !!column);
    if (!present.length) return undefined;

    function valuesOf(id: number): Value[] {
      const [at, page] = locate(id);
      const column = own[at];
      if (!column) return [];
      const { values, starts, ids } = column;
      return Array.from(ids.subarray(starts[page], starts[page + 1]), (value) => values[value]);
    }
    if (!built.has(name)) {
      const reader = {
        valuesOf,
        scaleOf: (all: readonly Value[]) => Promise.resolve(scaleOf(present, all)),
      };
      built.set(name, buildColumn(reader, corpus.size, new Pace()));
    }
    return built.get(name);
  };

  async function describe(): Promise<FieldSummary[]> {
    const attributes = new Map<string, Attribute>();
    for (const { name, role } of (await Promise.all(shards.map((it) => it.describe()))).flat()) {
      // Each site may have its own key for a role.
      attributes.set(role ?? keyId(name), { name: role ?? name, role });
    }
    const summaries = [...attributes.values()].map(async (attribute) => {
      const column = await columns(attribute.name);
      return column ? { ...attribute, ...summarize(column) } : [];
    });
    return (await Promise.all(summaries)).flat();
  }

  return { corpus, columns, describe };
}
