// Installs the locked dependencies of each folder named, or else of the project, if any is missing
// or out of date. It needs no package itself, so a fresh clone just works.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const named = process.argv.slice(2);
for (const folder of named.length > 0 ? named : ['.']) {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson(join(folder, 'package-lock.json')).packages;
  const isWhole = Object.entries(locked).every(([path, { version, optional }]) => {
    const manifest = join(folder, path, 'package.json');
    return !path || optional || (existsSync(manifest) && readJson(manifest).version === version);
  });
  if (!isWhole)
    execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
}
