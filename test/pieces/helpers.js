import { encodeIndex } from '../../cli/write-index.ts';
import { readSources } from '../../sources/read.ts';

/** The files of an index in pieces, as routes for the test server. */
export async function filesOf(records, options = {}, folder = '/search/') {
  const files = {};
  for await (const { name, bytes } of encodeIndex(await readSources(records), options)) {
    files[folder + name] = bytes;
  }
  return files;
}

/** Replaces all that a test server serves. */
export function deploy(server, files) {
  for (const path of Object.keys(server.routes)) delete server.routes[path];
  Object.assign(server.routes, files);
  server.requests.length = 0;
}

/** A word that its number alone decides. */
export const wordOf = (n) => (n * 7919 + 1000).toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[d]);

/** A site with a large vocabulary, in which every tenth page is long and has sections. */
export function largeSite(count) {
  const text = (seed, length) =>
    Array.from({ length }, (_, i) =>
      wordOf(((seed * 31 + i * i * 17) % 9973) % (50 + i * 40)),
    ).join(' ');
  return Array.from({ length: count }, (_, n) => ({
    url: `/${n}/`,
    title: `${wordOf(n)} page${n}`,
    section: `part ${n % 4}`,
    price: n % 7,
    content: text(n, 80),
    sections: Array.from({ length: n % 10 === 0 ? 12 : 0 }, (_, s) => ({
      anchor: `s${s}`,
      title: text(n + s, 2),
      content: `${text(n * s, 100 + s * 37)} mark${n}x${s}`,
    })),
  }));
}
