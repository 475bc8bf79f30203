import type { Fetch } from '../../types.js';
import type { DataRecord } from '../../../core/data/keys.js';
import { parseServiceUrl } from '../service-url.js';
import { checked } from '../call.js';
import type { Markdown } from './markdown.js';

const EXAMPLE = 'github:OWNER/REPO/FOLDER?url=/{path}/';
const PARAMETERS = ['ref', 'url', 'exclude', 'proxy', 'api', 'raw'];
export const MARKDOWN_FILE = /\.(md|markdown|mdx)$/i;
const DAY_IN_PATH = /(?<!\d)(\d{4})[-/](\d\d)[-/](\d\d)(?!\d)/;
const FOLDER_PAGE = /(^|\/)(_?index|readme)$/i;

/** Half a surrogate pair cannot be encoded. */
const encodePath = (path: string): string =>
  path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');

/** As in `.gitignore`: a name without a slash is found at any depth, and a folder takes its files. */
function globToPattern(glob: string): RegExp {
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*' };
  const body = glob
    .replace(/^\/|\/$/g, '')
    .replace(/\*\*\/?|[*\\^$.+?()[\]{}|]/g, (sign) => wildcards[sign] ?? `\\${sign}`);
  return new RegExp(`${/\/./.test(glob) ? '^' : '(^|/)'}${body}(/|$)`);
}

/** The Markdown that a `github:` URL names, and the pages that it becomes. */
export class Repository {
  /** `owner/name`. */
  readonly id: string;
  readonly folder: string;
  readonly ref: string;
  readonly proxy: string | null;
  readonly treeUrl: string;
  readonly #rawUrl: string;
  readonly #urlRule: string | null;
  readonly #excluded: RegExp[];

  constructor(
    url: string,
    readonly fetch: Fetch,
  ) {
    const isKnown = (name: string) => PARAMETERS.includes(name);
    const { path, params, refuse } = parseServiceUrl(url, isKnown, EXAMPLE);
    this.id = path.slice(0, 2).join('/');
    if (!/^[\w-]+\/[\w.-]+$/.test(this.id)) throw refuse('needs an owner and a repository');
    this.folder = path.slice(2).join('/');
    this.ref = params.get('ref') || 'HEAD';
    this.proxy = params.get('proxy');
    this.#urlRule = params.get('url');
    if (
      this.#urlRule !== null &&
      !/^([^{}]*\{(path|slug|year|month|day)\})+[^{}]*$/.test(this.#urlRule)
    ) {
      throw refuse('needs {path} or {slug} in its url rule, which may have {year}, {month}, {day}');
    }
    const globs = params.getAll('exclude').flatMap((list) => list.split(','));
    this.#excluded = globs.flatMap((glob) => (glob.trim() ? globToPattern(glob.trim()) : []));

    const host = (name: string, usual: string) => (params.get(name) || usual).replace(/\/$/, '');
    const ref = encodePath(this.ref);
    this.treeUrl = `${host('api', 'https://api.github.com')}/repos/${this.id}/git/trees/${ref}?recursive=1`;
    this.#rawUrl = `${host('raw', 'https://raw.githubusercontent.com')}/${this.id}/${ref}/`;
  }

  /** Whether the file at this path is one of the site's pages. */
  has(path: string): boolean {
    return (
      MARKDOWN_FILE.test(path) &&
      (!this.folder || path.startsWith(`${this.folder}/`)) &&
      !this.#excluded.some((glob) => glob.test(this.#inFolder(path)) || glob.test(path))
    );
  }

  /** Undefined if the file has gone since it was listed. */
  async download(path: string, signal: AbortSignal): Promise<string | undefined> {
    const response = await this.fetch(this.#rawUrl + encodePath(path), { signal });
    return response.status === 404 ? undefined : checked(response).text();
  }

  /** Undefined for a draft. */
  recordOf(path: string, { matter, heading, text }: Markdown): DataRecord | undefined {
    const textOf = (key: string) => [matter.get(key)].flat()[0] || undefined;
    if (textOf('draft') === 'true' || textOf('published') === 'false') return undefined;

    const stem = this.#inFolder(path).replace(MARKDOWN_FILE, '');
    const page = stem.replace(FOLDER_PAGE, '');
    const name = page
      .split('/')
      .at(-1)!
      .replace(/^\d{4}-\d\d-\d\d-/, '');
    const date = textOf('date') ?? DAY_IN_PATH.exec(path)?.slice(1).join('-');
    const [, year = '', month = '', day = ''] = DAY_IN_PATH.exec(date ?? '') ?? [];
    // `{path}.html` keeps the `index` of a folder's page, and `{path}/` drops it.
    const urlPath = this.#urlRule?.includes('{path}.') ? stem : page;
    const slug = textOf('slug');
    const parts: Record<string, string> = {
      year,
      month,
      day,
      slug: slug ?? name,
      path: slug ? urlPath.replace(/[^/]*$/, () => slug) : urlPath,
    };
    const siteUrl = this.#urlRule
      ?.replace(/\{(\w+)\}/g, (_, part: string) => encodePath(parts[part]))
      .replace(/(?<!:)\/{2,}/g, '/');
    const onGitHub = `https://github.com/${this.id}/blob/${encodePath(`${this.ref}/${path}`)}`;

    return {
      title: textOf('title') ?? heading ?? (name || stem).replace(/[-_]+/g, ' '),
      url: siteUrl ? (textOf('permalink') ?? textOf('url') ?? siteUrl) : onGitHub,
      date,
      section: stem.includes('/') && !/^\d+\//.test(stem) ? stem.split('/')[0] : undefined,
      tags: matter.get('tags'),
      categories: matter.get('categories'),
      summary: textOf('description') ?? textOf('summary'),
      content: text,
    };
  }

  #inFolder(path: string): string {
    return this.folder ? path.slice(this.folder.length + 1) : path;
  }
}
