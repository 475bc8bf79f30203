import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

const [build] = readdirSync('dist/chunks');
const chunk = (name) => join('dist/chunks', build, `${name}.js`);

/** A script, and all that its static imports load. */
function loadedBy(script) {
  const files = new Set([script]);
  for (const file of files) {
    const imports = readFileSync(file, 'utf8').matchAll(
      /\b(?:from|import) ?["'](\.[^"']+\.js)["']/g,
    );
    for (const [, path] of imports) files.add(join(dirname(file), path));
  }
  return files;
}

/** The files that a chunk asks for, beyond those that the page has already. */
function requestsOf(name, ...scripts) {
  const loaded = new Set(scripts.flatMap((script) => [...loadedBy(script)]));
  assert.ok(loaded.has(chunk('shared')));
  return [...loadedBy(chunk(name))].filter((file) => !loaded.has(file));
}

// A browser remembers a failed static import, so "Try again" could not get past one.
for (const entry of ['site-search', 'filter-list', 'alpine']) {
  test(`${entry}: the engine, and each feature of it, is one request`, () => {
    const script = `dist/${entry}.js`;
    assert.deepEqual(requestsOf('open-index', script), [chunk('open-index')]);
    for (const name of [
      'pieces-index',
      'readers',
      'any-syntax',
      'feeds',
      'rules',
      'fuzzy',
      'backends',
    ]) {
      assert.deepEqual(requestsOf(name, script, chunk('open-index')), [chunk(name)]);
    }
  });
}

for (const entry of ['site-search', 'filter-list']) {
  test(`${entry}: the code that translates it is one request`, () => {
    assert.deepEqual(requestsOf('translate', `dist/${entry}.js`), [chunk('translate')]);
  });
}
