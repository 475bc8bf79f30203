import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';

/** All that the browser's scripts are made from. */
export const BROWSER_INPUTS = [
  'alpine',
  'components',
  'controller',
  'core',
  'entries',
  'sources',
  'scripts',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];

const filesAt = (path: string): string[] =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(`${path}/${name}`));

/** A hash of the names and contents of these files, and of all below these folders. */
export function fingerprint(paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of paths.filter(existsSync).flatMap(filesAt)) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * Names the folder of the chunks, so that no cache can mix two builds. The chunks keep plain names,
 * by which `loadChunk` asks for one again.
 */
export const buildId = (): string => fingerprint(BROWSER_INPUTS).slice(0, 8);
