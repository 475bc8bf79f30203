import type { Plugin } from 'rollup';

/** The globals that Lit's browser build uses as it loads, with a harmless stand-in for each. */
const STAND_INS: Record<string, string> = {
  '/reactive-element/reactive-element.js': 'HTMLElement = Object',
  '/lit-html/lit-html.js': 'document = { createTreeWalker() {} }',
};

/**
 * A Rollup plugin that lets the elements be imported on a server, where they do nothing. Lit's own
 * server build would send a whole DOM shim to every visitor.
 */
export const serverSafeLit = (): Plugin => ({
  name: 'server-safe-lit',
  transform(code, id) {
    const file = Object.keys(STAND_INS).find((end) => id.replaceAll('\\', '/').endsWith(end));
    return file ? { code: `const { ${STAND_INS[file]} } = globalThis;\n${code}`, map: null } : null;
  },
});
