import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Keeps imports against the flow of data: source → records → index → result → store → view. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});
const VIEWS = '(^|/)(components|alpine|cli|extension)/|^lit|^node:';

export default defineConfig(
  { ignores: ['dist', '.cache', 'hugo/static', 'hugo/assets', 'test/fixtures'] },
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
  forbidImports(['core/**'], VIEWS, 'core runs anywhere: it knows no view and no Node.'),
  forbidImports(['server/**'], VIEWS, 'The handler runs on edge hosts, which have no Node.'),
  forbidImports(
    ['sources/**'],
    `${VIEWS}|/core/(?!errors|types|pace|text/|backends/types)`,
    'A source comes before the index: of core it may use only errors, types, pace and text.',
  ),
  forbidImports(
    ['sources/backends/**'],
    `${VIEWS}|/core/(?!errors|types|text/|query/|backends/types|facets/values)`,
    'A back end translates requests: of core it may use only what says how they are read.',
  ),
  forbidImports(
    ['components/**', 'alpine/**'],
    '(^|/)(cli|extension)/|^node:',
    'The elements run in a page.',
  ),
  {
    files: ['core/**', 'sources/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'DOMParser', 'process'] },
  },
);
