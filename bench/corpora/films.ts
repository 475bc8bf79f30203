import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness/lab.js';
import type { Corpus } from './corpus.js';
import { titleQueries } from './queries.js';

type Movie = Record<string, string | number | null>;

const MOVIES = join(ROOT, 'node_modules/vega-datasets/data/movies.json');
const readMovies = () => JSON.parse(readFileSync(MOVIES, 'utf8')) as Movie[];

/** The films of `vega-datasets`, over and over until there are `count`. */
export function catalogue(count: number): object[] {
  const movies = readMovies();
  return Array.from({ length: count }, (_, n) => {
    const movie = movies[n % movies.length];
    const text = (key: string) => String(movie[key] ?? 'Unknown');
    return {
      title: `${text('Title')} ${n}`,
      genre: text('Major Genre'),
      rating: text('MPAA Rating'),
      distributor: text('Distributor'),
      source: text('Source'),
      kind: text('Creative Type'),
      votes: Number(movie['IMDB Votes']) + Math.floor(n / movies.length),
    };
  });
}

/** The one corpus that needs nothing but this project's own packages. */
export function filmCorpus(): Corpus {
  const docs = readMovies().map(({ Title, ...rest }, n) => ({
    title: String(Title),
    url: `/${n}/`,
    content: Object.values(rest)
      .filter((value) => typeof value === 'string')
      .join('. '),
  }));
  return { name: 'films', docs, querySets: titleQueries(docs) };
}
