import { withDeadline } from './deadline.js';
import { SitesiftError } from './errors.js';

const TIMEOUT_SECONDS = 20;

const loads = new Map<string, Promise<unknown>>();
const failures = new Map<string, number>();

/**
 * Firefox and older browsers remember a failed import until the page is reloaded, and every browser
 * waits on for one that has stalled. A new URL gets past both. The plain import is tried as well,
 * since a site's own bundler renames the chunks.
 */
function importAgain<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  const url = `./${name}.js?retry=${failures.get(name)}`;
  return Promise.any([load(), import(/* @vite-ignore */ /* webpackIgnore: true */ url)]);
}

/**
 * Loads a feature that is fetched only when used, within a time limit. After a failure, the next
 * call tries again.
 *
 *     const { fuzzyMatcher } = await loadChunk('fuzzy', () => import('./fuzzy.js'));
 *
 * @param name The imported file's name, which its chunk has too.
 */
export function loadChunk<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  if (!loads.has(name)) {
    const attempt = failures.has(name) ? () => importAgain(name, load) : load;
    const loading = withDeadline({ seconds: TIMEOUT_SECONDS }, attempt).catch((cause: unknown) => {
      loads.delete(name);
      failures.set(name, (failures.get(name) ?? 0) + 1);
      const cure = 'Check the connection, and try again or reload.';
      throw new SitesiftError('network', `${name}.js could not be fetched. ${cure}`, { cause });
    });
    loads.set(name, loading);
  }
  return loads.get(name) as Promise<Module>;
}
