export * from './build-id.js';
export * from './classic-script.js';
export * from './hugo-scripts.js';
export * from './minify-templates.js';
export * from './server-safe-lit.js';
export * from './shorten.js';
export * from './sqlite-files.js';
