// Runs the Node tests, then the in-browser tests, and adds up their counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const COUNTS_FILE = '.cache/test-counts.json';
const totals = { passed: 0, failed: 0, skipped: 0 };

function run(args: string[]): void {
  rmSync(COUNTS_FILE, { force: true });
  const env = { ...process.env, SITESIFT_TEST_COUNTS: COUNTS_FILE };
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env });
  const counts = (
    existsSync(COUNTS_FILE) ? JSON.parse(readFileSync(COUNTS_FILE, 'utf8')) : {}
  ) as Partial<typeof totals>;
  for (const outcome of ['passed', 'failed', 'skipped'] as const)
    totals[outcome] += counts[outcome] ?? 0;
  // A runner that died, or could not load a file, has no failed test to count.
  if (status !== 0 && !counts.failed) totals.failed++;
}

const nodeTests = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.js') && !path.startsWith('browser'))
  .map((path) => `test/${path}`);

mkdirSync('.cache', { recursive: true });
run([
  '--import=tsx',
  '--test',
  // For each file, so that one that hangs fails.
  '--test-timeout=600000',
  `--test-concurrency=${Math.max(2, availableParallelism() - 1)}`,
  '--test-reporter=spec',
  '--test-reporter-destination=stdout',
  '--test-reporter=./test/support/count-reporter.js',
  `--test-reporter-destination=${COUNTS_FILE}`,
  ...nodeTests,
]);
run(['node_modules/@web/test-runner/dist/bin.js']);

const { passed, failed, skipped } = totals;
console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
