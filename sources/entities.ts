import { isList, isRecord } from '../core/data/keys.js';
import { hasRareEntity } from '../core/html/entities.js';
import { loadChunk } from '../core/load-chunk.js';
import { Scheduler } from '../core/scheduler.js';
import type { Dataset, EntityDecoder } from '../core/records/dataset.js';

/** Undefined in a worker, in Node, and on a page that demands Trusted Types. */
function browserDecoder(): EntityDecoder | undefined {
  const known = new Map<string, string>();
  const read: EntityDecoder = (entity) => {
    const text = new globalThis.DOMParser()
      .parseFromString(`.${entity}`, 'text/html')
      .body.textContent.slice(1);
    // HTML also reads a known name at the start of an unknown one, as in `&notice;`.
    return text.length > 1 && text.endsWith(';') ? entity : text;
  };
  try {
    read('&amp;');
  } catch {
    return undefined;
  }
  return (entity) => known.get(entity) ?? known.set(entity, read(entity)).get(entity)!;
}

async function hasRareEntities(
  records: readonly unknown[],
  scheduler: Scheduler,
): Promise<boolean> {
  // Records that are passed directly may refer to each other.
  const nested = new Set<unknown>();
  const pending = [...records];
  for (let count = 0; pending.length > 0; count++) {
    const holder = pending.pop();
    if (!isRecord(holder) && !isList(holder)) continue;
    for (const value of Object.values(holder)) {
      if (typeof value === 'string' && hasRareEntity(value)) return true;
      if (typeof value !== 'object' || nested.has(value) || ArrayBuffer.isView(value)) continue;
      nested.add(value);
      pending.push(value);
    }
    if (count % 256 === 0 && scheduler.shouldYield()) await scheduler.yield();
  }
  return false;
}

/**
 * Gives a dataset a decoder for all of HTML's entities, if its records need one. The table of them
 * is a large download, so the browser's own parser is used where there is one.
 */
export async function withEntityDecoder<Data extends Dataset>(dataset: Data): Promise<Data> {
  if (!(await hasRareEntities(dataset.records, new Scheduler()))) return dataset;
  const decodeEntity =
    browserDecoder() ??
    (await loadChunk('entity-table', () => import('./entity-table.js'))).decodeEntity;
  return { ...dataset, decodeEntity };
}
