import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import type { Plugin } from 'rollup';

const PLACEHOLDER = /sources[\\/]backends[\\/]sqlite[\\/]files\.ts$/;

/** Undefined if the optional package is not installed. */
function readSqlite(): { script: string; wasm: Uint8Array } | undefined {
  let wasmPath: string;
  try {
    wasmPath = createRequire(import.meta.url).resolve('@sqlite.org/sqlite-wasm/sqlite3.wasm');
  } catch {
    return undefined;
  }
  const source = readFileSync(wasmPath.replace(/\.wasm$/, '-bundler-friendly.mjs'), 'utf8');
  const [licence] = /^\/\*[^]*?\*\//.exec(source) ?? [];
  const { code } = transformSync(source, { minify: true, banner: licence });
  return { script: code, wasm: readFileSync(wasmPath) };
}

/**
 * A Rollup plugin that puts SQLite in `dist/sqlite/`, and tells the back end where that is. As
 * plain assets, the files cost the build no parsing and stay out of the classic script.
 */
export function sqliteFiles(): Plugin {
  const sqlite = readSqlite();
  return {
    name: 'sqlite-files',
    load(id) {
      if (!sqlite || !PLACEHOLDER.test(id)) return null;
      const urlOf = (fileName: string, source: string | Uint8Array) =>
        `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', fileName, source })}`;
      return `export const files = {
        script: ${urlOf('sqlite/sqlite3.js', sqlite.script)},
        wasm: ${urlOf('sqlite/sqlite3.wasm', sqlite.wasm)},
      };`;
    },
  };
}
