// An ESLint rule. Data flows source → records → index → result → store → view, and imports point
// the other way. ESLint's own `no-restricted-imports` sees neither `import()` nor where `../` leads.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve } from 'node:path';

/** A folder may import from itself, and from the rows above its own. */
export const LAYERS = [
  ['core'],
  ['extract'],
  ['sources'],
  ['controller'],
  ['components'],
  ['alpine', 'server'],
  ['cli', 'extension', 'entries'],
];

const folderOf = (file) => file.split('/')[0];
const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

function faultOfPackage(folder, name) {
  if (isBuiltin(name) && folder !== 'cli') return 'Only the command line may need Node.';
  if (/^@?lit\b/.test(name) && folder !== 'components' && folder !== 'extension') {
    return 'Only the elements and the extension may need Lit.';
  }
}

function faultOfFile(folder, target) {
  const other = folderOf(target);
  if (rowOf(other) < 0) return `${target} is no part of the product.`;
  if (other !== folder && rowOf(other) >= rowOf(folder)) {
    return `${folder}/ may not import from ${other}/, which is not in a row above it.`;
  }
}

export default {
  meta: { type: 'problem' },
  create(context) {
    const fromRoot = (path) => relative(context.cwd, path).replaceAll('\\', '/');
    const folder = folderOf(fromRoot(context.filename));
    if (rowOf(folder) < 0) return {};

    function check({ source }) {
      const name = source?.value;
      if (typeof name !== 'string') return;
      const message = name.startsWith('.')
        ? faultOfFile(folder, fromRoot(resolve(dirname(context.filename), name)))
        : faultOfPackage(folder, name);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};
