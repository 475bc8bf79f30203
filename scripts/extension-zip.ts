// Packs dist/extension/ for each store, without the keys that only the other browser knows.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';

const FOLDER = 'dist/extension';
const FOREIGN_KEYS = {
  chrome: ['browser_specific_settings', 'scripts'],
  firefox: ['minimum_chrome_version', 'service_worker'],
};

const out = process.argv[2] ?? 'dist/store';
const files = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(FOLDER, path)).isFile())
    .sort()
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(FOLDER, path))]),
);
const manifest = JSON.parse(files['manifest.json'].toString()) as { version: string };

mkdirSync(out, { recursive: true });
for (const [browser, foreign] of Object.entries(FOREIGN_KEYS)) {
  const own = JSON.stringify(
    manifest,
    (key, value: unknown) => (foreign.includes(key) ? undefined : value),
    2,
  );
  const path = join(out, `sitesift-${manifest.version}-${browser}.zip`);
  // With a fixed date, a reviewer's own build gives the same bytes.
  const options = { level: 9, mtime: new Date(2000, 0, 1) } as const;
  writeFileSync(path, zipSync({ ...files, 'manifest.json': strToU8(own) }, options));
  console.log(path);
}
