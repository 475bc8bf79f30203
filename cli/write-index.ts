import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { columnsOf } from '../core/facets/column.js';
import { encodePieces } from '../core/pieces/encode.js';
import { fileOf } from '../core/pieces/format.js';
import { pageDataOf } from '../core/ranking/owner/page-data.js';
import { ruleWarnings } from '../core/ranking/owner/steering.js';
import { collect } from '../core/records/collect.js';
import type { Collection } from '../core/records/collection.js';
import type { IndexOptions } from '../core/types.js';
import type { Dataset } from '../core/records/dataset.js';
import { MANIFEST, type OutputFile } from './output-folder.js';

/** Enough to keep the thread pool compressing while the next pieces are encoded. */
const IN_FLIGHT = 16;
const GZIP_OS_BYTE = 9;

const compress = promisify(gzip);

/** Pieces are compressed here, since many hosts compress nothing. */
async function compressed(name: string, content: Uint8Array): Promise<OutputFile> {
  const bytes = await compress(content);
  // 255 is "unknown operating system", which makes the output the same everywhere.
  bytes[GZIP_OS_BYTE] = 255;
  return { name: fileOf(name), bytes };
}

/**
 * Yields the files of an index in pieces, with `manifest.json` last.
 *
 * @param beforeEncode May check the collection and rewrite its pages' links.
 */
export async function* encodeIndex(
  datasets: Dataset[],
  options: IndexOptions,
  beforeEncode?: (collection: Collection) => void,
): AsyncGenerator<OutputFile> {
  const collection = await collect(datasets, options);
  const pages = {
    size: collection.pages.length,
    columns: columnsOf(collection),
    pageData: pageDataOf(collection),
  };
  collection.warnings.push(...(await ruleWarnings(options, pages)));
  beforeEncode?.(collection);

  const names = new Set<string>();
  const queue: Promise<OutputFile>[] = [];
  for await (const item of encodePieces(collection, options)) {
    if ('sitesift' in item) {
      for (const file of queue) yield file;
      yield { name: MANIFEST, bytes: Buffer.from(JSON.stringify(item)) };
    } else if (!names.has(item.name)) {
      names.add(item.name);
      if (queue.push(compressed(item.name, item.bytes)) > IN_FLIGHT) yield queue.shift()!;
    }
  }
}
