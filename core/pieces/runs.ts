/** Hashes a key to a number from 0 up to 1. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
  return (Math.imul(hash ^ (hash >>> 15), 0x85ebca77) >>> 0) / 2 ** 32;
}

/**
 * Content-defined chunking: cuts items into runs of about `target` in size. Where a run ends depends on
 * its last item and not on a running total, so a change to one item leaves the other runs as they were.
 */
export function* runsOf<T>(
  items: Iterable<T>,
  target: number,
  measure: (item: T) => [key: string, size: number],
): Generator<T[]> {
  let run: T[] = [];
  let total = 0;
  for (const item of items) {
    const [key, size] = measure(item);
    // A large item goes alone, so that its neighbours can be fetched without it.
    if (run.length > 0 && size > target) yield run.splice((total = 0));
    run.push(item);
    total += size;
    if (total > 2 * target || (total > target / 2 && hashOf(key) < size / (target / 2))) {
      yield run;
      run = [];
      total = 0;
    }
  }
  if (run.length > 0) yield run;
}
