/**
 * The URLs of SQLite's script and WebAssembly in `dist/`. The browser builds fill them in
 * (scripts/sqlite-files.ts), so that no bundle holds SQLite itself.
 */
export const files = undefined as { script: string; wasm: string } | undefined;
