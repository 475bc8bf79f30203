import type { Backend, BackendHit, BackendRequest, BackendResult } from '../types.js';
import { SitesiftError } from '../../../core/errors.js';
import { valueKey } from '../../../core/facets/values.js';
import { pickText } from '../../../core/data/keys.js';
import { markedWords } from '../marks.js';
import { openDatabase, type Row } from './database.js';
import { match } from './match.js';

/** The columns that a database may have, with the weights that blogsearch gives them. */
const WEIGHTS: Record<string, number> = { title: 5, body: 1, url: 1, categories: 3, tags: 3 };
const LISTS = ['categories', 'tags'];
const [OPEN, CLOSE] = ['\u0002', '\u0003'];
const SNIPPET_WORDS = 28;

const listOf = (row: Row, column: string): string[] =>
  pickText(row, column)
    .split(',')
    .map((value) => value.trim())
    .filter(Boolean);

function passes(row: Row, filters: BackendRequest['filters']): boolean {
  return filters.every((filter) => {
    if (!('values' in filter)) return false;
    const held = listOf(row, filter.field).map(valueKey);
    return filter.values[filter.matchAll ? 'every' : 'some']((it) => held.includes(valueKey(it)));
  });
}

function countValues(rows: Row[], field: string, filters: BackendRequest['filters']) {
  const kept = filters.filter((it) => it.field !== field || ('values' in it && it.matchAll));
  const counts = new Map<string, { value: string; count: number }>();
  for (const row of rows.filter((row) => passes(row, kept))) {
    for (const [key, value] of new Map(listOf(row, field).map((it) => [valueKey(it), it]))) {
      if (!counts.has(key)) counts.set(key, { value, count: 0 });
      counts.get(key)!.count++;
    }
  }
  return [...counts.values()];
}

/** Searches a database of kbumsik/blogsearch where it lies, with FTS5's BM25 and snippets. */
export async function openBlogsearch(bytes: Uint8Array, name: string): Promise<Backend> {
  const select = await openDatabase(bytes, name);
  const all = select("SELECT name FROM pragma_table_info('blogsearch')").map(({ name }) => name);
  const columns = Object.keys(WEIGHTS).filter((column) => all.includes(column));
  if (columns.length === 0) {
    const cure = 'Give a database that blogsearch built, or a JSON index.';
    throw new SitesiftError('format', `${name} has no table "blogsearch". ${cure}`);
  }
  const weights = all.map((column) => Number(WEIGHTS[String(column)]) || 1).join();
  const brief = columns.filter((column) => column !== 'body');
  const rows = select(`SELECT ${['rowid AS id', ...brief].join()} FROM blogsearch ORDER BY rowid`);
  const matching = (what: string, expression: string) =>
    select(`SELECT ${what} FROM blogsearch(?)`, expression);
  const rowsOf = (expression: string) =>
    new Set(matching('rowid AS id', expression).map(({ id }) => id as number));

  function hitOf(id: number, wanted: string, score?: number): BackendHit {
    const [record] = select(`SELECT ${columns.join()} FROM blogsearch WHERE rowid = ?`, id);
    const marked = (column: string, words?: number): string => {
      // In a slim database a column is empty despite its postings, which FTS5 takes for damage.
      if (score === undefined || !record[column]) return '';
      const what = words
        ? `snippet(blogsearch, ?, ?, ?, '…', ${words})`
        : 'highlight(blogsearch, ?, ?, ?)';
      const sql = `SELECT ${what} AS text FROM blogsearch(?) WHERE rowid = ?`;
      return pickText(select(sql, all.indexOf(column), OPEN, CLOSE, wanted, id)[0], 'text');
    };
    const snippet = marked('body', SNIPPET_WORDS);
    return {
      record: { ...record },
      score,
      words: markedWords(`${marked('title')} ${snippet}`, OPEN, CLOSE),
      snippet: snippet
        .replaceAll(OPEN, '')
        .replaceAll(CLOSE, '')
        .replace(/^…/, '… ')
        .replace(/…$/, ' …'),
    };
  }

  async function search(request: BackendRequest): Promise<BackendResult> {
    const { query, filters, facets, sort, page, limit } = request;
    const { test, wanted, relaxed } = await match(query, columns, rowsOf);
    const ranked = wanted
      ? matching(`rowid AS id, -bm25(blogsearch, ${weights}) AS score`, wanted)
      : [];
    const scores = new Map(ranked.map(({ id, score }) => [id, score as number]));
    const matches = rows.filter(({ id }) => test(id as number));

    const sign = { 'title:asc': 1, 'title:desc': -1 }[sort];
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const found = matches
      .filter((row) => passes(row, filters))
      .sort(
        (a, b) =>
          (sign && sign * compare(pickText(a, 'title'), pickText(b, 'title'))) ||
          (scores.get(b.id) ?? 0) - (scores.get(a.id) ?? 0),
      );
    return {
      total: found.length,
      hits: found
        .slice((page - 1) * limit, page * limit)
        .map(({ id }) => hitOf(id as number, wanted, scores.get(id))),
      facets: Object.fromEntries(facets.map((it) => [it, countValues(matches, it, filters)])),
      relaxed: relaxed && found.length > 0,
    };
  }

  return {
    name,
    size: rows.length,
    debounce: 0,
    fields: { content: { format: 'text' } },
    supports: {
      facets: LISTS.filter((column) => rows.some((row) => listOf(row, column).length)),
      sorts: columns.includes('title') ? ['title:asc', 'title:desc'] : [],
    },
    search,
  };
}
