import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { OutputBundle, Plugin } from 'rollup';
import { LICENCES_FILE } from './licences.js';

const ENTRIES = ['site-search.js', 'filter-list.js', 'sitesift.js'];
/** Hugo publishes every file of the component, so the source maps stay in dist/. */
const SOURCE_MAP_LINK = /\/\/# sourceMappingURL=\S+\s*$/;

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** The elements' entries, and the scripts that they can load. SQLite would add 1 MB to every site. */
function filesOfElements(bundle: OutputBundle): [name: string, content: string | Uint8Array][] {
  const names = new Set([...ENTRIES, LICENCES_FILE]);
  for (const name of names) {
    const file = bundle[name];
    if (file.type === 'asset') continue;
    for (const other of [...file.imports, ...file.dynamicImports]) {
      if (other in bundle) names.add(other);
    }
  }
  return [...names].sort().map((name) => {
    const file = bundle[name];
    return [name, file.type === 'asset' ? file.source : file.code.replace(SOURCE_MAP_LINK, '')];
  });
}

/**
 * A Rollup plugin that puts the elements into the Hugo component. Their folder is named by its
 * content, so that no cache can mix two releases. A query string would not do: a chunk that
 * imports an entry would load a second copy of it.
 */
export const hugoScripts = (): Plugin => ({
  name: 'hugo-scripts',
  writeBundle(_options, bundle) {
    const files = filesOfElements(bundle);
    const hash = createHash('sha256');
    for (const part of files.flat()) hash.update(part);
    const folder = `sitesift/${hash.digest('hex').slice(0, 12)}`;

    rmSync('hugo/static', { recursive: true, force: true });
    for (const [name, content] of files) write(`hugo/static/${folder}/${name}`, content);
    write('hugo/assets/sitesift/scripts-folder.txt', folder);
  },
});
