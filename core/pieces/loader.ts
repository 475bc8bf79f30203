import { SitesiftError } from '../errors.js';
import { fileOf, nameOf, type Directory } from './format.js';

const TIMEOUT_MS = 60_000;

export const readJson = <T>(bytes: Uint8Array): T =>
  JSON.parse(new TextDecoder().decode(bytes)) as T;

/** @param cache `reload` passes by a cache that may hold a damaged or outdated copy. */
export async function fetchBytes(url: URL, cache: RequestCache): Promise<Uint8Array<ArrayBuffer>> {
  let response: Response;
  try {
    response = await fetch(url, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const message = `${url} could not be fetched. Check the connection and try again.`;
    throw new SitesiftError('network', message, { cause });
  }
  const cure = 'Publish the whole folder that "sitesift index" wrote.';
  throw new SitesiftError('http', `${url} answered with HTTP ${response.status}. ${cure}`);
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Fetches the pieces beside one manifest, each once, and checks each against its name. */
export class PieceLoader {
  readonly #address: string;
  readonly #pieces = new Map<string, Promise<unknown>>();
  readonly #failed = new Set<string>();

  constructor(manifestAddress: string) {
    this.#address = manifestAddress;
  }

  load<T>(name: string, decode: (bytes: Uint8Array) => T = readJson): Promise<T> {
    let piece = this.#pieces.get(name) as Promise<T> | undefined;
    if (!piece) {
      this.#pieces.set(name, (piece = this.#fetch(name, decode)));
      piece.catch(() => {
        this.#pieces.delete(name);
        this.#failed.add(name);
      });
    }
    return piece;
  }

  async #fetch<T>(name: string, decode: (bytes: Uint8Array) => T): Promise<T> {
    const url = new URL(`./${encodeURIComponent(fileOf(name))}`, this.#address);
    const fetched = await fetchBytes(url, this.#failed.has(name) ? 'reload' : 'force-cache');
    try {
      // A host that declares the file as gzip-encoded has the browser unpack it already.
      const bytes = nameOf(fetched) === name ? fetched : await inflate(fetched);
      if (nameOf(bytes) !== name) throw new RangeError('The content does not match the name.');
      return decode(bytes);
    } catch (cause) {
      const message = `${url} is cut short or damaged. Try again, or publish the index again.`;
      throw new SitesiftError('format', message, { cause });
    }
  }

  /** The first key and the name of each run that may hold a key from `low` to `high`. */
  async runsBetween<Key extends string | number>(
    { depth, keys, names }: Directory<Key>,
    low: Key,
    high: Key,
  ): Promise<[Key, string][]> {
    const runs = keys.flatMap((key, i): [Key, string][] =>
      key <= high && !(keys[i + 1] <= low) ? [[key, names[i]]] : [],
    );
    if (depth === 0) return runs;
    const below = runs.map(async ([, name]) =>
      this.runsBetween(await this.load<Directory<Key>>(name), low, high),
    );
    return (await Promise.all(below)).flat();
  }
}
