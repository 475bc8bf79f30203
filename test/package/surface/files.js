/** What users name in an import, a script tag, a `lang` or a Hugo site. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { contentsOf } from '../../cli/support.js';
import { ENTRIES, MANIFEST, ROOT } from '../project.js';

/** Reached only through other files, or not published. */
const UNNAMED = ['chunks', 'types', 'store'];

export async function* fileSurface() {
  for (const name of readdirSync(join(ROOT, 'dist'))) {
    if (!UNNAMED.includes(name) && !name.endsWith('.map')) yield `file dist/${name}`;
  }
  for (const path of readdirSync(join(ROOT, 'dist/chunks'), { recursive: true })) {
    for (const [tag] of path.matchAll(/[\w-]+(?=\.messages\.js$)/g)) yield `language ${tag}`;
  }
  for (const [name, path] of Object.entries(MANIFEST.bin)) yield `bin ${name} ${path}`;
  for (const path of Object.keys(MANIFEST.exports)) yield `entry ${MANIFEST.name}${path.slice(1)}`;
  for (const { specifier } of ENTRIES) {
    for (const name of Object.keys(await import(specifier))) yield `export ${specifier} ${name}`;
  }
}

/** Any other parameter of a shortcode is an attribute of its element. */
const HUGO_NAMES = {
  parameter: /\.options(?:\.| ")(\w+)/g,
  setting: /site\.Params\.sitesift[^"\n]*\) "(\w+)"/g,
};

export function* hugoSurface() {
  for (const [path, template] of Object.entries(contentsOf(join(ROOT, 'hugo/layouts')))) {
    if (!path.includes('internal')) yield `hugo template ${path.replaceAll('\\', '/')}`;
    for (const [kind, pattern] of Object.entries(HUGO_NAMES)) {
      for (const [, name] of template.matchAll(pattern)) yield `hugo ${kind} ${name}`;
    }
  }
}
