import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const MIN_PAUSE_MS = 200;
/** Pauses this many times as long as a look takes, so that a large site does not fill a core. */
const PAUSE_RATIO = 10;

/** Text that changes when any of the files is edited, added or removed. */
export function stateOf(paths: string[]): string {
  const hash = createHash('sha1');
  for (const path of paths) {
    try {
      const { size, mtimeMs, ctimeMs } = statSync(path);
      hash.update(`${path}\0${size}\0${mtimeMs}\0${ctimeMs}\0`);
    } catch {
      // It counts as removed; the build will say why it cannot be read.
    }
  }
  return hash.digest('hex');
}

/**
 * Resolves with the new state once it differs from `built` and has stopped changing.
 *
 * It looks instead of listening. Generators delete and remake the whole folder, which ends the
 * system's own watchers, and those miss changes in containers and on network drives.
 */
export async function nextState(built: string, look: () => string): Promise<string> {
  for (let previous = built; ;) {
    const start = performance.now();
    const state = look();
    if (state !== built && state === previous) return state;
    previous = state;
    await setTimeout(Math.max(MIN_PAUSE_MS, (performance.now() - start) * PAUSE_RATIO));
  }
}
