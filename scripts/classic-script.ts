import MagicString from 'magic-string';
import type { Plugin } from 'rollup';

const STEMMER = /@orama\/stemmers\//;

/**
 * Two Rollup plugins that keep the stemmers, most of which a site never needs, out of the classic
 * script. `record` notes their chunks in the module build; `link` then makes the script load those.
 */
export function stemmerChunks(): { record: Plugin; link: Plugin } {
  const fileNames = new Map<string | null, string>();
  const record: Plugin = {
    name: 'record-stemmer-chunks',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') fileNames.set(file.facadeModuleId, file.fileName);
      }
    },
  };
  const link: Plugin = {
    name: 'link-stemmer-chunks',
    async resolveDynamicImport(specifier, importer) {
      if (typeof specifier !== 'string' || !STEMMER.test(specifier)) return null;
      const id = fileNames.get((await this.resolve(specifier, importer))?.id ?? '');
      if (!id) return this.error(`The module build has no chunk for ${specifier}.`);
      return { id, external: true };
    },
    // In a script from another origin, `import()` has no base URL to resolve a relative one against.
    intro: 'const scriptUrl = document.currentScript?.src;',
    renderDynamicImport: ({ targetModuleId }) =>
      [...fileNames.values()].includes(targetModuleId ?? '')
        ? { left: 'import(new URL(', right: ', scriptUrl).href)' }
        : null,
  };
  return { record, link };
}

const NOT_ASCII = /[\x80-\uffff]/g;
const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Unlike a module, a classic script is read in the encoding of its page. */
export const toAscii = (code: string): string => code.replace(NOT_ASCII, escape);

/** A Rollup plugin. Terser's own option for this leaves tagged templates as they are. */
export const asciiOnly = (): Plugin => ({
  name: 'ascii-only',
  renderChunk(code) {
    const edited = new MagicString(code).replace(NOT_ASCII, escape);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
