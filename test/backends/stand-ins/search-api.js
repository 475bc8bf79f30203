/** The PHP search API as deployed: at most 20 hits a page, and highlights that are not escaped. */
import { find, highlight, posts, wordsOf } from '../posts.js';

export function searchApi({ searchParams: params }) {
  if (params.get('action') === 'sections') return { sections: ['blog', 'docs', 'notes'] };
  const query = params.get('q') ?? '';
  const [page, limit] = [Number(params.get('page') ?? 1), Math.min(params.get('limit') ?? 20, 20)];
  const reply = { results: [], total: 0, page, per_page: limit, query };
  if (query.length < 2) return reply;

  const bound = (name) => new RegExp(`${name}:(\\S+)`).exec(query)?.[1];
  const words = wordsOf(query.replace(/(after|before):\S+/g, ''));
  const sign = { date_asc: 1, date_desc: -1 }[params.get('sort')] ?? 0;
  const found = find(words, posts)
    .filter(({ section }) => section === (params.get('section') ?? section))
    .filter(({ date }) => date >= (bound('after') ?? '') && date <= (bound('before') ?? '9'))
    .sort((a, b) => sign * a.date.localeCompare(b.date));
  const marked = (text) => highlight(text, words, '<mark>', '</mark>');
  const results = found.slice((page - 1) * limit, page * limit).map(({ content, ...post }) => ({
    ...post,
    id: post.url,
    summary: '',
    title_highlighted: marked(post.title),
    summary_highlighted: '',
    content_snippet: marked(content),
    relevance: -1.5,
    relevance_score: 1.5,
  }));
  return { ...reply, results, total: found.length, total_pages: Math.ceil(found.length / limit) };
}
