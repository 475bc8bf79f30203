import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { LAYERS } from '../scripts/import-direction.js';

// The project's own config, less the rules that need a file to be on disk.
const eslint = new ESLint({
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => /import-direction|no-restricted-globals/.test(ruleId),
});

async function faultsOf(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join('\n');
}

test('lint refuses an import from a later folder, or from one in the same row', async () => {
  for (const [file, target, fault] of [
    ['core/text/a.ts', '../../sources/read.js', /core\/ may not import from sources\//],
    ['core/a.ts', '../extract/scan.js', /core\/ may not import from extract\//],
    ['extract/a.ts', '../sources/read.js', /extract\/ may not import from sources\//],
    ['sources/a.ts', '../controller/events.js', /sources\/ may not import from controller\//],
    ['controller/a.ts', '../components/a.js', /controller\/ may not import from components\//],
    ['components/a.ts', '../alpine/plugin.js', /components\/ may not import from alpine\//],
    ['components/a.ts', '../cli/main.js', /components\/ may not import from cli\//],
    ['cli/a.ts', '../extension/urls.js', /cli\/ may not import from extension\//],
    ['cli/a.ts', '../test/support/server.js', /no part of the product/],
    ['core/a.ts', 'node:fs', /Node/],
    ['server/a.ts', 'fs', /Node/],
    ['alpine/a.ts', 'lit/decorators.js', /Lit/],
    ['controller/a.ts', 'lit', /Lit/],
  ]) {
    assert.match(await faultsOf(file, `import '${target}';`), fault);
  }
});

test('lint sees every way to write an import', async () => {
  for (const code of [
    "import type { A } from '../sources/read.js';",
    "export { a } from '../sources/read.js';",
    "export * from './ranking/../../sources/read.js';",
    "await import('../sources/read.js');",
    "type A = typeof import('../sources/read.js');",
  ]) {
    assert.match(await faultsOf('core/search.ts', code), /may not import from sources/, code);
  }
});

test('lint allows an import from the same folder, or from a row above', async () => {
  for (const [file, target] of [
    ['core/records/a.ts', '../data/keys.js'],
    ['sources/backends/a.ts', '../../core/query/parse.js'],
    ['alpine/a.ts', '../controller/events.js'],
    ['cli/a.ts', '../server/handler.js'],
    ['cli/a.ts', 'node:fs'],
  ]) {
    assert.equal(await faultsOf(file, `import '${target}';`), '');
  }
});

test('lint keeps the globals of the DOM and of Node out of the engine', async () => {
  assert.match(await faultsOf('core/a.ts', 'localStorage.clear();'), /no DOM/);
  assert.match(await faultsOf('sources/a.ts', "Buffer.from('');"), /no Node/);
  assert.match(await faultsOf('sources/a.ts', "void fetch('/');"), /passed in/);
  assert.equal(await faultsOf('core/a.ts', "void new TextDecoder('utf-8');"), '');
});

test('no imports form a circle, counting those of types and of lazy chunks', () => {
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));
  const checked = new Set();
  const circles = [];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (checked.has(file)) return;
    checked.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  }
  for (const folder of LAYERS.flat()) {
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
    for (const name of names) visit(join(folder, name), []);
  }
  assert.ok(checked.size > 100);
  assert.deepEqual(circles, []);
});
