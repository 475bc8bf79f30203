import { writeFileSync } from 'node:fs';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { launchOptions } from './test/support/browser.js';

function countTests({ tests, suites }, counts) {
  for (const { passed, skipped } of tests) {
    counts[skipped ? 'skipped' : passed ? 'passed' : 'failed']++;
  }
  for (const suite of suites) countTests(suite, counts);
}

/** Writes the counts for scripts/test.ts. */
const countReporter = {
  stop({ sessions }) {
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for (const { testResults, errors } of sessions) {
      counts.failed += errors.length;
      if (testResults) countTests(testResults, counts);
    }
    const file = process.env.SITESIFT_TEST_COUNTS;
    if (file) writeFileSync(file, JSON.stringify(counts));
  },
};

export default {
  files: 'test/browser/**/*.test.js',
  nodeResolve: true,
  preserveSymlinks: true,
  hostname: '127.0.0.1',
  // A background tab gets no animation frames.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 300_000,
};
