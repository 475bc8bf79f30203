// Runs the Node tests and the in-browser tests side by side, and adds up their counts.
// `npm test` is the fast suite, and `npm run test:slow` (--slow) is all that it leaves out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { installedFirefox } from '../test/support/browser.js';
import { needs } from '../test/support/tools.js';

/** A test file is in the slow suite if its path in test/ starts with one of these. */
const SLOW = [
  'demo/',
  'fuzz/',
  'package/',
  'backends/contract',
  'extension/firefox',
  'extension/library',
  'extension/package',
  'extension/popup',
  'elements/memory',
  'server/load',
];

const isSlow = process.argv.includes('--slow');
const totals = { passed: 0, failed: 0, skipped: 0 };
const env: NodeJS.ProcessEnv = { ...process.env, SITESIFT_SUITE: isSlow ? 'slow' : 'fast' };
// Node parses these certificates at each of hundreds of starts. Only installing a package uses TLS.
if (!isSlow) delete env.NODE_EXTRA_CA_CERTS;

/** Runs a test runner and adds its counts. Returns its output, if that was piped. */
async function run(
  args: string[],
  countsFile: string,
  stdout: 'inherit' | 'pipe',
): Promise<string> {
  rmSync(countsFile, { force: true });
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', stdout, 'inherit'],
    env: { ...env, SITESIFT_TEST_COUNTS: countsFile },
  });
  const [output] = await Promise.all([
    child.stdout ? text(child.stdout) : '',
    once(child, 'close'),
  ]);
  const counts = (
    existsSync(countsFile) ? JSON.parse(readFileSync(countsFile, 'utf8')) : {}
  ) as Partial<typeof totals>;
  for (const outcome of ['passed', 'failed', 'skipped'] as const)
    totals[outcome] += counts[outcome] ?? 0;
  // A runner that died, or could not load a file, has no failed test to count.
  if (child.exitCode !== 0 && !counts.failed) totals.failed++;
  return output;
}

function runNodeTests(): Promise<string> {
  const countsFile = '.cache/node-test-counts.json';
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.test.js') && !path.startsWith('browser/'))
    .filter((path) => SLOW.some((prefix) => path.startsWith(prefix)) === isSlow);
  const args = [
    '--import=tsx',
    '--test',
    // For each file, so that one that hangs fails.
    '--test-timeout=600000',
    // One more than the cores, since a file often waits for a browser or a child process.
    `--test-concurrency=${availableParallelism() + 1}`,
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/support/count-reporter.js',
    `--test-reporter-destination=${countsFile}`,
    ...files.map((path) => `test/${path}`),
  ];
  return run(args, countsFile, 'inherit');
}

async function runBrowserTests(): Promise<string> {
  const { skip } = isSlow ? needs('Firefox', installedFirefox ?? '') : {};
  if (!skip) {
    const runner = 'node_modules/@web/test-runner/dist/bin.js';
    return run([runner], '.cache/browser-test-counts.json', 'pipe');
  }
  totals.skipped++;
  return `${skip}, so the elements are tested only by \`npm test\`.`;
}

mkdirSync('.cache', { recursive: true });
const [browserOutput] = await Promise.all([runBrowserTests(), runNodeTests()]);
console.log(browserOutput);

const { passed, failed, skipped } = totals;
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
