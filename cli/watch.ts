import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileOf } from '../core/pieces/format.js';
import { isExpected } from './command.js';
import { findConfigFile } from './config-file.js';
import { isManifest } from './output-folder.js';
import type { Settings } from './settings.js';
import { listPages } from './site/list-pages.js';
import { locateSource } from './source.js';

const MIN_PAUSE_MS = 200;
/** The pause is this many times as long as a scan, so a large site does not occupy a core. */
const PAUSE_RATIO = 10;

function filesOf(input: string, settings: Settings, out?: string): string[] {
  const within = (folder: string, paths: string[]) => paths.map((path) => join(folder, path));
  try {
    const location = locateSource(input);
    if (location.kind === 'url') return [];
    const { kind, path } = location;
    if (kind === 'folder') return within(path, listPages(path, settings, out).paths);
    if (!isManifest(path)) return [path];
    // The pieces are watched too, since a copy or upload may deliver them after the manifest.
    const pieces = readdirSync(dirname(path)).filter((name) => name.endsWith(fileOf('')));
    return [path, ...within(dirname(path), pieces)];
  } catch (error) {
    // A generator may remove the source just before it writes it again.
    if (isExpected(error)) return [];
    throw error;
  }
}

/** A hash that changes when the config file or any source file is edited, added or removed. */
export function fingerprint(input: string, settings: Settings, out?: string): string {
  const hash = createHash('sha1');
  const config = findConfigFile(settings.flags.config);
  for (const path of [config ?? [], filesOf(input, settings, out)].flat()) {
    try {
      const { size, mtimeMs, ctimeMs } = statSync(path);
      hash.update(`${path}\0${size}\0${mtimeMs}\0${ctimeMs}\0`);
    } catch {
      // Treat the file as removed. The build reports why it cannot be read.
    }
  }
  return hash.digest('hex');
}

/**
 * Resolves with the new fingerprint once it differs from `initial` and has stopped changing.
 *
 * This polls, because file system watchers stop when a generator deletes and recreates the folder,
 * and they miss changes in containers and on network drives.
 */
export async function waitForChange(
  initial: string,
  readFingerprint: () => string,
): Promise<string> {
  for (let previous = initial; ;) {
    const start = performance.now();
    const current = readFingerprint();
    if (current !== initial && current === previous) return current;
    previous = current;
    await setTimeout(Math.max(MIN_PAUSE_MS, (performance.now() - start) * PAUSE_RATIO));
  }
}
