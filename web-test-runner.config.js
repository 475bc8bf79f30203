import { writeFileSync } from 'node:fs';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import {
  fastLaunchOptions,
  firefoxOptions,
  fullChromium,
  installedChromium,
  prefersHeadlessShell,
} from './test/support/browser.js';

// In every browser the visitor prefers dark, which must change nothing on a page that stays light.
const chromium = (launchOptions) =>
  chromeLauncher({
    launchOptions,
    async createPage({ context }) {
      const page = await context.newPage();
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      return page;
    },
  });
const firefox = chromeLauncher({
  launchOptions: firefoxOptions({ 'layout.css.prefers-color-scheme.content-override': 0 }),
});
firefox.name = 'Firefox';

/** `npm test` uses the fastest Chromium, and `npm run test:slow` the other installed browsers. */
async function chooseBrowsers() {
  if (process.env.SITESIFT_SUITE !== 'slow') return [chromium(await fastLaunchOptions())];
  const hasOtherChromium = installedChromium && prefersHeadlessShell;
  return [firefox, ...(hasOtherChromium ? [chromium(fullChromium)] : [])];
}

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
  browsers: await chooseBrowsers(),
  concurrentBrowsers: 1,
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter],
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
};
