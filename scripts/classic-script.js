const STEMMER = /@orama\/stemmers\//;

/**
 * Two Rollup plugins that keep the stemmers, most of which a site never needs, out of the classic
 * script. `record` notes their chunks in the module build; `link` then makes the script load those.
 */
export function stemmerChunks() {
  const fileNames = new Map();
  const record = {
    name: 'record-stemmer-chunks',
    generateBundle(_options, bundle) {
      for (const { facadeModuleId, fileName } of Object.values(bundle)) {
        fileNames.set(facadeModuleId, fileName);
      }
    },
  };
  const link = {
    name: 'link-stemmer-chunks',
    async resolveDynamicImport(specifier, importer) {
      if (!STEMMER.test(specifier)) return null;
      const { id } = await this.resolve(specifier, importer);
      if (!fileNames.has(id)) this.error(`The module build has no chunk for ${specifier}.`);
      return { id: fileNames.get(id), external: true };
    },
    // In a script from another origin, `import()` has no address to resolve a relative one against.
    intro: 'const scriptUrl = document.currentScript?.src;',
    renderDynamicImport: ({ targetModuleId }) =>
      [...fileNames.values()].includes(targetModuleId)
        ? { left: 'import(new URL(', right: ', scriptUrl).href)' }
        : null,
  };
  return { record, link };
}

/** A Rollup plugin. Unlike a module, a classic script is read in the encoding of its page. */
export const asciiOnly = () => ({
  name: 'ascii-only',
  renderChunk: (code) =>
    code.replace(
      /[\x80-\uffff]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
});
