/** Lit reads these globals as it loads. On a server, placeholders exist until it has loaded. */
const PLACEHOLDERS = { HTMLElement: class {}, document: { createTreeWalker() {} } };

const missing = Object.entries(PLACEHOLDERS).filter(([name]) => !(name in globalThis));
Object.assign(globalThis, Object.fromEntries(missing));

export function removePlaceholders(): void {
  for (const [name] of missing) Reflect.deleteProperty(globalThis, name);
}
