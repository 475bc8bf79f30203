import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { tsImport } from 'tsx/esm/api';

const {
  asciiOnly,
  buildId,
  hugoScripts,
  letOnly,
  minifyTemplates,
  serverSafeLit,
  shortProperties,
  sqliteFiles,
  stemmerChunks,
} = await tsImport('./scripts/plugins.ts', import.meta.url);

rmSync('dist', { recursive: true, force: true });

const sqlite = sqliteFiles();

const plugins = () => [
  sqlite,
  nodeResolve({ browser: true }),
  esbuild({ target: 'es2022', ...shortProperties }),
  letOnly(),
  minifyTemplates(),
  serverSafeLit(),
  !process.env.SITESIFT_DEBUG &&
    terser({
      ecma: 2020,
      compress: { passes: 2, pure_getters: true, unsafe_arrows: true },
      format: { comments: false },
    }),
];

/** Every warning is a fault in the source, such as an unresolved import. */
function onLog(level, log, handler) {
  if (log.code === 'CIRCULAR_DEPENDENCY' && log.ids[0].includes('node_modules')) return;
  handler(level === 'warn' ? 'error' : level, log);
}

const stemmers = stemmerChunks();

const modules = {
  input: {
    core: 'core/index.ts',
    'site-search': 'components/site-search.ts',
    'filter-list': 'components/filter-list.ts',
    alpine: 'alpine/index.ts',
    sitesift: 'components/sitesift.ts',
  },
  output: {
    dir: 'dist',
    chunkFileNames: `chunks/${buildId()}/[name].js`,
    // Every entry needs nearly all of this, and one file compresses better than two.
    manualChunks: {
      engine: [
        'core/store.ts',
        'components/shared/shared-index.ts',
        'components/shared/events.ts',
        'components/shared/language.ts',
        'components/shared/warn.ts',
      ],
    },
  },
  plugins: [...plugins(), hugoScripts(), stemmers.record],
  onLog,
};

const classicScript = {
  input: 'components/classic.ts',
  output: {
    file: 'dist/sitesift.iife.js',
    format: 'iife',
    name: 'sitesift',
    inlineDynamicImports: true,
  },
  plugins: [stemmers.link, ...plugins(), asciiOnly()],
  onLog,
};

/** Built apart, so that it has no say in how the browser's chunks are cut. */
const server = {
  input: 'server/index.ts',
  output: { dir: 'dist/server' },
  plugins: [nodeResolve({ browser: true }), esbuild({ target: 'es2022' })],
  onLog,
};

/** Node finds the packages itself, and an error's stack should be readable. */
const commandLine = {
  input: { sitesift: 'cli/main.ts', worker: 'cli/site/worker.ts' },
  external: (id, importer) => !!importer && !id.startsWith('.') && !isAbsolute(id),
  // Chunks stay beside the worker, which they start by a relative address.
  output: { dir: 'dist/cli' },
  plugins: [
    esbuild({ target: 'node20' }),
    { name: 'executable', writeBundle: () => chmodSync('dist/cli/sitesift.js', 0o755) },
  ],
  onLog,
};

export default [modules, classicScript, server, commandLine];
