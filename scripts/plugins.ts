// What rollup.config.mjs uses, in one file because that must compile each TypeScript file it imports.
export { asciiOnly, stemmerChunks } from './classic-script.js';
export { classicTranslations } from './classic-translations.js';
export { BROWSER_ENTRIES, SERVER_ENTRY } from './entries.js';
export { buildId } from './fingerprint.js';
export { hugoScripts } from './hugo-scripts.js';
export { licences } from './licences.js';
export { minifyTemplates } from './minify-templates.js';
export { sqliteFiles } from './sqlite-files.js';
