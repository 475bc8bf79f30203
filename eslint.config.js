import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import importDirection from './scripts/import-direction.js';

const globalsOnlyIn = (place, others, message) =>
  Object.keys(globals[place])
    .filter((name) => !Object.hasOwn(globals[others], name))
    .map((name) => ({ name, message }));

export default defineConfig(
  {
    ignores: [
      'dist',
      '.cache',
      'hugo/static',
      'hugo/assets',
      'test/fixtures',
      'test/package/app/*.ts',
    ],
  },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  { files: ['test/extension/**'], languageOptions: { globals: globals.webextensions } },
  {
    plugins: { sitesift: { rules: { 'import-direction': importDirection } } },
    rules: { 'sitesift/import-direction': 'error' },
  },
  {
    files: ['extension/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: [{ name: 'fetch', message: 'Make requests through network/gate.ts.' }],
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: ['core/**', 'extract/**', 'sources/**', 'server/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...globalsOnlyIn('browser', 'worker', 'This code also runs where there is no DOM.'),
        ...globalsOnlyIn('node', 'browser', 'This code also runs where there is no Node.'),
        { name: 'fetch', message: 'Use the fetch that is passed in.' },
      ],
    },
  },
);
