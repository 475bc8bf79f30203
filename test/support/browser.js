import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram } from './tools.js';

const APP_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const FIREFOX_PATHS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // A full Chromium would render its own interface, in extra processes, for every window.
  '--disable-features=PreloadTopChromeWebUI,InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // Fixtures link to made-up hosts; no test may leave this computer.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const installedChromium =
  process.env.CHROME_PATH ??
  findProgram('chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge') ??
  APP_PATHS.find((path) => existsSync(path));

export const installedFirefox =
  process.env.FIREFOX_PATH ??
  findProgram('firefox-esr', 'firefox') ??
  FIREFOX_PATHS.find((path) => existsSync(path));

/** Puppeteer's launch options for the installed Chromium. */
export const fullChromium = { executablePath: installedChromium, args };

/** Puppeteer's launch options for the installed Firefox, with these preferences. */
export const firefoxOptions = (preferences) => ({
  browser: 'firefox',
  executablePath: installedFirefox,
  args: [],
  extraPrefsFirefox: { 'network.dns.disabled': true, ...preferences },
});

/** Unpacks beside `folder` and then renames, since several test files may do this at once. */
async function unpackHeadlessShell(folder) {
  mkdirSync(dirname(folder), { recursive: true });
  const unfinished = mkdtempSync(`${folder}-`);
  const packageUrl = new URL('../../node_modules/@sparticuz/chromium/', import.meta.url);
  const { default: chromium } = await import('@sparticuz/chromium');
  const { inflate } = await import(new URL('build/esm/lambdafs.js', packageUrl));

  // The package unpacks into TMPDIR.
  const { TMPDIR } = process.env;
  process.env.TMPDIR = unfinished;
  await chromium.executablePath();
  await inflate(fileURLToPath(new URL('bin/al2023.tar.br', packageUrl)));
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;

  try {
    renameSync(unfinished, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
    rmSync(unfinished, { recursive: true });
  }
}

/** The headless shell inside @sparticuz/chromium, with the libraries that it needs. */
async function headlessShell() {
  const folder = fileURLToPath(new URL('../../.cache/headless-shell', import.meta.url));
  if (!existsSync(folder)) await unpackHeadlessShell(folder);
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, 'al2023', 'lib') };
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH = join(folder, 'fonts');
  return { executablePath: join(folder, 'chromium'), headless: 'shell', env, args };
}

/**
 * Puppeteer's launch options for an installed Chromium, else for the packaged headless shell.
 *
 * @returns {Promise<import('puppeteer-core').LaunchOptions & { args: string[] }>}
 */
export const launchOptions = async () => (installedChromium ? fullChromium : headlessShell());

/** The shell starts, and opens a tab, in a third of the time that a full Chromium takes. */
export const prefersHeadlessShell =
  process.platform === 'linux' && process.arch === 'x64' && !process.env.CHROME_PATH;

export const fastLaunchOptions = prefersHeadlessShell ? headlessShell : launchOptions;

/** Launches the fastest Chromium, unless the options name a browser. */
export async function launchBrowser(options = {}) {
  const defaults = options.executablePath ? {} : await fastLaunchOptions();
  // `require` is faster here than `import`, which sends each of its modules through tsx.
  /** @type {import('puppeteer-core')} */
  const puppeteer = createRequire(import.meta.url)('puppeteer-core');
  return puppeteer.launch({ ...defaults, ...options });
}
