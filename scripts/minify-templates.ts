import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';

/** As much of Rollup's syntax tree as is needed here. */
interface Template {
  tag: { name: string };
  quasi: { quasis: { start: number; end: number; value: { raw: string } }[] };
}

const minifyCss = (text: string): string =>
  transformSync(text, { loader: 'css', minify: true }).code.trim();

const minifiers: Record<string, (text: string, isWhole: boolean) => string> = {
  // One space stays, because it may separate two words or two attributes.
  html: (text) => text.replace(/\s*\n\s*/g, ' ').replaceAll(' >', '>'),
  css: (text, isWhole) => (isWhole ? minifyCss(text) : text),
};

function* taggedTemplates(node: unknown): Generator<Template> {
  if (typeof node !== 'object' || node === null) return;
  if ('type' in node && node.type === 'TaggedTemplateExpression') yield node as unknown as Template;
  for (const child of Object.values(node)) yield* taggedTemplates(child);
}

/** A Rollup plugin that shrinks Lit's `html` and `css` literals, which a minifier leaves alone. */
export const minifyTemplates = (): Plugin => ({
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(html|css)`/.test(code)) return null;
    const edited = new MagicString(code);
    for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
      if (!Object.hasOwn(minifiers, tag.name)) continue;
      for (const { start, end, value } of quasi.quasis.filter(({ value }) => value.raw)) {
        edited.update(start, end, minifiers[tag.name](value.raw, quasi.quasis.length === 1));
      }
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
