const SECTIONS = ['blog', 'docs', 'notes'];

const special = [
  { title: 'Sourdough starter', content: 'Feed the flour paste every morning.' },
  { title: 'A week of loaves', content: 'On Monday the sourdough rose, and then it fell.' },
  { title: 'Why <img src=x onerror=alert(1)> is unsafe', content: 'Tags & such need escaping.' },
];

/** The site that every back end holds. 45 posts mention a garden, which is over two API pages. */
export const posts = Array.from({ length: 48 }, (_, n) => {
  const section = SECTIONS[n % 3];
  return {
    title: `Entry ${n}`,
    content: `Work in the garden went on${n % 4 === 0 ? ' despite the frost' : ''}.`,
    ...special[n],
    url: `/${section}/post-${n}/`,
    section,
    date: new Date(Date.UTC(2024, 0, 1 + ((n * 7) % 48))).toISOString().slice(0, 10),
    tags: [n % 2 ? 'odd' : 'even', ...(n % 5 ? [] : ['fifth'])],
    price: n,
  };
});

export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The stand-ins' whole engine: every word must begin one of the post's, and titles come first. */
export function find(words, among = posts) {
  const has = (text) => words.every((word) => wordsOf(text).some((it) => it.startsWith(word)));
  const found = among.filter(({ title, content }) => has(`${title} ${content}`));
  return found.sort((a, b) => has(b.title) - has(a.title));
}

/** Marks as the services do: only the letters that were typed, and with nothing escaped. */
export const highlight = (text, words, open, close) =>
  words.length
    ? text.replace(new RegExp(`\\b(${words.join('|')})`, 'gi'), `${open}$1${close}`)
    : text;

export function countBy(records, field) {
  const counts = {};
  for (const value of records.flatMap((it) => it[field] ?? []))
    counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}
