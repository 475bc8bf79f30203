// Makes dist/, and the scripts inside hugo/. With --if-stale it first looks whether anything has
// changed since the last build: npm calls `prepare` on every install and pack, and twice for git.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { BROWSER_INPUTS, fingerprint } from './fingerprint.js';

const STEPS = ['rollup -c', 'tsx scripts/declarations.ts', 'tsx scripts/extension-build.ts'];
const INPUTS = [
  ...BROWSER_INPUTS,
  'cli',
  'extension',
  'extract',
  'server',
  'package.json',
  'LICENSE',
];
const OUTPUTS = ['dist', 'hugo/assets', 'hugo/static'];
const STAMP = '.cache/last-build';

// Read before the build, so that an edit made during it counts as a change.
const inputs = fingerprint(INPUTS);
const state = (): string => `${inputs} ${fingerprint(OUTPUTS)}`;
const isFresh = (): boolean => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === state();

if (!(process.argv.includes('--if-stale') && isFresh())) {
  // Standard output is left to the caller, such as `npm pack --json`.
  for (const step of STEPS) execSync(step, { stdio: ['ignore', 2, 2] });
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, state());
}
