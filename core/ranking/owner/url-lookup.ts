/** Finds pages by the URLs that an owner writes, which need not be spelled as the index has them. */

interface ParsedUrl {
  host: string;
  /** Decoded, and from the root. */
  path: string;
  /** The same for every spelling of one page. It ends in a slash, or in a query or an app's route. */
  key: string;
  anchor: string;
}

const URL_PARTS = /^(?:(?:[a-z][\w+.-]*:)?\/\/([^/?#]*))?(?:\.{0,2}\/)*([^?#]*)([^#]*)(.*)$/is;

function decoded(text: string): string {
  try {
    return decodeURI(text).normalize();
  } catch {
    return text;
  }
}

function parseUrl(url: string): ParsedUrl {
  const [, host = '', rest, query, hash] = URL_PARTS.exec(url.trim())!;
  const path = `/${decoded(rest)}`;
  const folder = path.replace(/(\/index)?\.x?html?$/, '').replace(/\/?$/, '/');
  const isRoute = /^#[/!]/.test(hash);
  return {
    host: host.toLowerCase(),
    path,
    key: folder + decoded(query + (isRoute ? hash : '')),
    anchor: isRoute ? '' : decoded(hash),
  };
}

const foldersOf = (key: string): string[] =>
  key
    .replace(/[?#].*/s, '')
    .split('/')
    .slice(1, -1);

/** The paths that the site may be mounted at: each folder that holds all the pages of a host. */
function basePathsOf(parsedUrls: (ParsedUrl | undefined)[]): string[] {
  const shared = new Map<string, string[]>();
  for (const { host, key } of parsedUrls.filter((parsed) => !!parsed)) {
    const folders = foldersOf(key);
    const common = shared.get(host) ?? folders;
    const end = common.findIndex((folder, at) => folder !== folders[at]);
    shared.set(host, end < 0 ? common : common.slice(0, end));
  }
  const paths = [...shared.values()].flatMap((folders) =>
    folders.map((_, at) => `/${folders.slice(0, at + 1).join('/')}`),
  );
  return [...new Set(paths)];
}

export class UrlLookup {
  readonly #parsedUrls: (ParsedUrl | undefined)[];
  readonly #pagesByKey = new Map<string, number[]>();
  readonly #hosts = new Set<string>();
  readonly #topFolders = new Set<string>();
  readonly #basePaths: string[];

  /** @param urls By page, `''` where there is none. */
  constructor(urls: string[]) {
    this.#parsedUrls = urls.map((url) => (url ? parseUrl(url) : undefined));
    this.#parsedUrls.forEach((parsed, page) => {
      if (!parsed) return;
      const { host, key } = parsed;
      if (!this.#pagesByKey.has(key)) this.#pagesByKey.set(key, []);
      this.#pagesByKey.get(key)!.push(page);
      this.#hosts.add(host);
      this.#topFolders.add(foldersOf(key)[0]);
    });
    this.#basePaths = basePathsOf(this.#parsedUrls);
  }

  /** The records of the page at this URL, its own first. Ungrouped, an anchor chooses among them. */
  pagesAt(url: string): number[] {
    const { host, key, anchor } = parseUrl(url);
    const at = (key: string) => this.#onHost(host, this.#pagesByKey.get(key) ?? []);
    const keys = [key, ...this.#basePaths.map((base) => base + key), ...this.#withoutBase(key)];
    const pages = keys.map(at).find(({ length }) => length > 0) ?? [];
    const exact = pages.filter((page) => this.#parsedUrls[page]!.anchor === anchor);
    return anchor && exact.length > 0 ? exact : [...new Set([...exact, ...pages])];
  }

  /** The pages whose path starts so. */
  pagesUnder(prefix: string): number[] {
    const { host, path } = parseUrl(prefix);
    const under = (starts: string[]) =>
      [...this.#pagesByKey].flatMap(([key, pages]) =>
        starts.some((start) => key.startsWith(start)) ? this.#onHost(host, pages) : [],
      );
    const pages = under([path]);
    return pages.length > 0 ? pages : under(this.#basePaths.map((base) => base + path));
  }

  /** A host tells merged sites apart. One that no page has is the site under another name. */
  #onHost(host: string, pages: number[]): number[] {
    if (!host || !this.#hosts.has(host)) return pages;
    return pages.filter((page) => this.#parsedUrls[page]!.host === host);
  }

  /** The key without its first folders, which may be a base path if the site has no such folder. */
  #withoutBase(key: string): string[] {
    const folders = foldersOf(key);
    if (this.#topFolders.has(folders[0])) return [];
    return folders
      .slice(1)
      .map((_, at) => key.slice(folders.slice(0, at + 1).join('/').length + 1));
  }
}
