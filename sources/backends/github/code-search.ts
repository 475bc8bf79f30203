/** GitHub's code search, through a proxy that adds the site owner's token. */
import type { Backend, BackendHit, BackendRequest, BackendResult } from '../types.js';
import { SitesiftError } from '../../../core/errors.js';
import { lex } from '../../../core/query/lex.js';
import { isList } from '../../../core/data/keys.js';
import { call } from '../call.js';
import { withDeadline } from '../../../core/deadline.js';
import { cachedFetchJson } from '../reply-cache.js';
import type { Markdown } from './markdown.js';
import type { Repository } from './repository.js';

interface Item {
  path: string;
  text_matches?: { fragment?: string; matches?: { text?: string }[] }[];
}

interface Reply {
  total_count: number;
  incomplete_results: boolean;
  items: Item[];
}

const PER_PAGE = 100;
const MAX_RESULTS = 1000;
const MAX_QUERY_LENGTH = 256;
const MAX_OPERATORS = 5;
/** A token may search ten times a minute. */
const DEBOUNCE_MS = 600;
const FILE_SECONDS = 3;

/** Every word is quoted, so that none is taken for a qualifier such as `repo:`. */
function termsOf(query: string): string {
  const terms: string[] = [];
  let operators = 0;
  let isExcluded = false;
  for (const lexeme of lex(query, () => -1)) {
    const text = 'text' in lexeme ? lexeme.text.replace(/["\\*]/g, ' ').trim() : '';
    const term = `${isExcluded ? 'NOT ' : ''}"${text}"`;
    const fits = [...terms, term].join(' ').length <= MAX_QUERY_LENGTH;
    if (/[\p{L}\p{N}]/u.test(text) && fits && (!isExcluded || ++operators <= MAX_OPERATORS)) {
      terms.push(term);
    }
    isExcluded = lexeme.type === '-' || lexeme.type === 'NOT';
  }
  // GitHub refuses a query with nothing to look for.
  return terms.some((term) => term[0] === '"') ? terms.join(' ') : '';
}

export function codeSearch(
  repository: Repository,
  name: string,
  readMarkdown: (file: string) => Markdown,
): Backend {
  const { id, folder, proxy, fetch } = repository;
  const scope = `in:file language:markdown repo:${id}${folder && ` path:"${folder}"`}`;
  const headers = { accept: 'application/vnd.github.text-match+json' };
  const load = cachedFetchJson<Reply | null>(fetch, { headers });
  const files = new Map<string, string | undefined>();

  async function getPage(terms: string, page: number, signal: AbortSignal): Promise<Reply> {
    const q = `${terms} ${scope}`;
    const params = new URLSearchParams({ q, per_page: `${PER_PAGE}`, page: `${page}` });
    const reply = await load(`${proxy}${proxy!.includes('?') ? '&' : '?'}${params}`, signal);
    if (isList(reply?.items)) return reply;
    throw new SitesiftError(
      'format',
      `The proxy of ${id} gave no "items". Pass on GitHub's reply.`,
    );
  }

  /** A result has no title or date, so the file is read. If that fails, its path is the title. */
  async function hitOf({ path, text_matches = [] }: Item, signal: AbortSignal) {
    if (!files.has(path)) {
      const download = async (it: AbortSignal) =>
        files.set(path, await repository.download(path, it));
      const request = (it: AbortSignal) => call(`The files of ${id}`, download, it);
      await withDeadline({ seconds: FILE_SECONDS, signal }, request).catch(() =>
        signal.throwIfAborted(),
      );
    }
    const fragments = text_matches.map(({ fragment }) => fragment).join(' … ');
    const record = repository.recordOf(path, readMarkdown(files.get(path) ?? `… ${fragments}`));
    const words = text_matches.flatMap(({ matches = [] }) => matches.map(({ text = '' }) => text));
    return record ? [{ record, words }] : [];
  }

  async function search({ query, page, limit, signal }: BackendRequest): Promise<BackendResult> {
    const terms = termsOf(query);
    if (!terms) return { total: 0, hits: [] };
    // Excluded files are dropped here, so results must be counted from GitHub's first page.
    const items: Item[] = [];
    let seen = 0;
    let reply: Reply;
    let reachable: number;
    do {
      reply = await getPage(terms, seen / PER_PAGE + 1, signal);
      items.push(...reply.items.filter(({ path }) => repository.has(path)));
      seen += PER_PAGE;
      reachable = Math.min(reply.total_count, MAX_RESULTS);
    } while (items.length < page * limit && seen < reachable);

    const shown = items.slice((page - 1) * limit, page * limit);
    const hits: BackendHit[] = (await Promise.all(shown.map((it) => hitOf(it, signal)))).flat();
    const drafts = shown.length - hits.length;
    const listed = items.length + Math.max(reachable - seen, 0);
    return {
      total: listed - drafts,
      pages: Math.ceil(listed / limit),
      hits,
      warnings: reply.incomplete_results ? [`${name} ran out of time. Hits may be missing.`] : [],
    };
  }

  return {
    name,
    supports: {},
    fields: { content: { format: 'text' } },
    debounce: DEBOUNCE_MS,
    search,
  };
}
