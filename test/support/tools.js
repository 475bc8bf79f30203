import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((dir) => [join(dir, name), join(dir, `${name}.exe`)]))
    .find((path) => existsSync(path));
}

/** Options for a test or suite that needs a system tool: skipped without it, but never in CI. */
export function needs(name, path = findProgram(name)) {
  if (path) return {};
  if (process.env.CI) throw new Error(`${name} is not installed, and CI must run every test.`);
  return { skip: `${name} is not installed` };
}
