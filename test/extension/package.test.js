import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { EXTENSION, scratchFolder } from './browser.js';

it('asks for no site at install', () => {
  const manifest = JSON.parse(readFileSync(join(EXTENSION, 'manifest.json'), 'utf8'));
  assert.deepEqual(manifest.permissions, [
    'activeTab',
    'scripting',
    'storage',
    'unlimitedStorage',
    'alarms',
  ]);
  for (const key of [
    'host_permissions',
    'content_scripts',
    'web_accessible_resources',
    'externally_connectable',
  ]) {
    assert.ok(!(key in manifest), key);
  }
});

it('packs a zip for each store, with icons of the sizes that it declares', () => {
  const out = scratchFolder();
  execFileSync(process.execPath, ['--import=tsx', 'scripts/extension-zip.ts', out]);
  const backgrounds = readdirSync(out).map((name) => {
    const files = unzipSync(readFileSync(join(out, name)));
    const { icons, background, action } = JSON.parse(strFromU8(files['manifest.json']));
    for (const [size, path] of Object.entries(icons)) {
      assert.equal(Buffer.from(files[path]).readUInt32BE(16), Number(size));
    }
    assert.ok(files[action.default_popup]);
    return [name.split('-').at(-1), background];
  });
  assert.deepEqual(Object.fromEntries(backgrounds), {
    'chrome.zip': { service_worker: 'background.js' },
    'firefox.zip': { scripts: ['background.js'] },
  });
});
