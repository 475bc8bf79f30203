// Makes dist/extension/. The code is left readable, since the stores review it.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { build, type BuildOptions } from 'esbuild';
import { LICENCES_FILE, licencesOf } from './licences.js';

const OUT = 'dist/extension';
const readJson = <T>(path: string) => JSON.parse(readFileSync(path, 'utf8')) as T;
const manifest = {
  ...readJson<{ icons: Record<string, string> }>('extension/manifest.json'),
  version: readJson<{ version: string }>('package.json').version,
};

async function drawIcons(): Promise<void> {
  await initWasm(
    readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')),
  );
  const source = readFileSync('extension/pages/icon.svg');
  for (const [size, path] of Object.entries(manifest.icons)) {
    const image = new Resvg(source, { fitTo: { mode: 'width', value: Number(size) } });
    writeFileSync(`${OUT}/${path}`, image.render().asPng());
  }
}

const bundle = (options: BuildOptions) =>
  build({ bundle: true, target: 'es2022', outdir: OUT, ...options, metafile: true });

rmSync(OUT, { recursive: true, force: true });
mkdirSync(`${OUT}/icons`, { recursive: true });
cpSync('extension/pages', OUT, { recursive: true });
cpSync('LICENSE', `${OUT}/LICENSE`);
writeFileSync(`${OUT}/manifest.json`, JSON.stringify(manifest, null, 2));
await drawIcons();
const bundles = await Promise.all([
  bundle({
    entryPoints: { popup: 'extension/popup/main.ts', library: 'extension/library/main.ts' },
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  }),
  // A service worker may not call import(), so here the lazy readers are part of the one file.
  bundle({ entryPoints: { background: 'extension/background/main.ts' }, format: 'iife' }),
]);
const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(`${OUT}/${LICENCES_FILE}`, licencesOf(inputs));
