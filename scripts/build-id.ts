import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const INPUTS = 'alpine components core sources scripts package-lock.json rollup.config.mjs';

const filesAt = (path: string): string[] =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(join(path, name)));

/**
 * Names the folder of the chunks, so that no cache can mix two builds. A hash in each chunk's own
 * name would do that too, but a first search pays for every name that it might load.
 */
export function buildId(): string {
  const hash = createHash('sha256');
  for (const file of INPUTS.split(' ').flatMap(filesAt)) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 8);
}
