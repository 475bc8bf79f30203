import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../support/server.js';
import { scratchFolder } from './browser.js';

/** A server that lasts as long as a test. */
export async function site(t, routes, options) {
  const server = await serve(routes, options);
  t.after(() => server.close());
  return server;
}

export const html = (title, body = '', head = '') =>
  `<!doctype html><html lang="en"><head><title>${title}</title>${head}</head><body><main><h1>${title}</h1>${body}</main></body></html>`;

export const sitemap = (urls) =>
  `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

export const rss = (items) =>
  `<rss><channel>${items.map(({ title, url }) => `<item><title>${title}</title><link>${url}</link><description>In brief.</description></item>`).join('')}</channel></rss>`;

export const redirect = (location) => (request, response) =>
  response.writeHead(302, { location }).end();

export const status = (code) => (request, response) => response.writeHead(code).end();

export const records = (base = '/') => [
  { title: 'Tides', url: `${base}tides/`, content: 'The moon pulls the sea twice a day.' },
  { title: 'Knots', url: `${base}knots/`, content: 'A bowline will not slip at sea.' },
];

/** Enough paragraphs that what follows is far below the fold. */
export const FILLER = 'Nothing of note happens in this paragraph.\n\n'.repeat(80);

/** Builds a site with the real MkDocs, and returns its folder. */
export function buildMkdocs(pages) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'docs'));
  writeFileSync(
    join(folder, 'mkdocs.yml'),
    'site_name: Manual\ntheme:\n  name: mkdocs\n  highlightjs: false\n',
  );
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, 'docs', name), text);
  execFileSync('mkdocs', ['build', '--quiet'], { cwd: folder });
  return join(folder, 'site');
}
