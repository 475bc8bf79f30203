import { keyId } from '../../core/data/keys.js';
import type { Column, Columns } from '../../core/facets/column.js';
import type { Shard } from '../../core/shard.js';
import { isColumnOf } from '../../core/pieces/checks.js';
import { pieceCorpus } from './corpus.js';
import type { Manifest, StoredColumn } from '../../core/pieces/format.js';
import { jsonOf, type PieceLoader } from './loader.js';

function readColumn(bytes: Uint8Array, size: number): Column {
  const { pages, numbers, ...column } = jsonOf<StoredColumn>(isColumnOf(size))(bytes);
  const starts = new Uint32Array(pages.length + 1);
  pages.forEach((ids, page) => (starts[page + 1] = starts[page] + ids.length));
  return {
    ...column,
    numbers: Float64Array.from(column.values, (_, id) => numbers?.[id] ?? NaN),
    starts,
    ids: Uint32Array.from(pages.flat()),
  };
}

export function pieceShard(manifest: Manifest, loader: PieceLoader): Shard {
  const { size, attributes } = manifest;
  const corpus = pieceCorpus(manifest, loader);

  const decodeColumn = (bytes: Uint8Array) => readColumn(bytes, size);
  const columns: Columns = async (name) => {
    const found =
      attributes.find(({ role }) => role === keyId(name)) ??
      attributes.find((attribute) => keyId(attribute.name) === keyId(name));
    return found && loader.load(found.column, decodeColumn);
  };
  // `<site-search>` asks for the sections as soon as it has hits. A failure shows then.
  columns('section').catch(() => {});
  const summaries = attributes.map(({ name, role, type, filled, distinct }) => ({
    name,
    role,
    type,
    filled,
    distinct,
  }));
  return { corpus, columns, describe: () => Promise.resolve(summaries) };
}
