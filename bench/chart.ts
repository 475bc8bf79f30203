// Draws docs/images/benchmarks.svg from the tables of the last run: a panel for each column named.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Table } from './harness/figures.js';
import { CACHE, ROOT } from './harness/lab.js';

const PANELS = [
  ['relevance', 'hugo-docs', 'authored', 'Hugo docs, link text ↑'],
  ['relevance', 'python', 'index', 'Python docs, index entries ↑'],
  ['relevance', 'tldr', 'typos', 'tldr, titles with a typo ↑'],
  ['speed', 'tldr', 'First, ms', 'tldr, cold page, ms ↓'],
  ['speed', 'tldr', 'Key, ms', 'tldr, a key, ms ↓'],
  ['speed', 'tldr', 'Memory, MB', 'tldr, memory, MB ↓'],
];
const LIBRARIES = ['sitesift', 'pagefind', 'minisearch', 'flexsearch', 'lunr', 'orama'];
const [COLUMNS, WIDTH, HEIGHT, ROW, LABEL, BAR] = [3, 290, 180, 22, 80, 150];

function panel([suite, corpus, column, heading]: string[], place: number): string {
  const tables = JSON.parse(readFileSync(join(CACHE, `${suite}.json`), 'utf8')) as Table[];
  const table = tables.find(({ title }) => title === corpus);
  if (!table) throw new Error(`Run the ${suite} suite on ${corpus} first.`);
  const values = LIBRARIES.map(
    (name) =>
      table.rows.find(([label]) => label === name)![table.columns.indexOf(column) + 1] as number,
  );
  const bars = values.map((value, row) => {
    const y = 24 + row * ROW;
    const length = Math.round((BAR * value) / Math.max(...values));
    const shown = table.decimals ? value.toFixed(table.decimals) : Number(value.toPrecision(3));
    return (
      `<text y="${y + 12}">${LIBRARIES[row]}</text>` +
      `<rect x="${LABEL}" y="${y}" width="${length}" height="15" fill="${row ? '#b4bcc8' : '#2b5fd0'}"/>` +
      `<text x="${LABEL + length + 5}" y="${y + 12}">${shown}</text>`
    );
  });
  const [x, y] = [16 + (place % COLUMNS) * WIDTH, 16 + Math.floor(place / COLUMNS) * HEIGHT];
  return `<g transform="translate(${x} ${y})"><text y="12" font-weight="600">${heading}</text>${bars.join('')}</g>\n`;
}

const [width, height] = [COLUMNS * WIDTH + 16, (PANELS.length / COLUMNS) * HEIGHT + 8];
writeFileSync(
  join(ROOT, 'docs/images/benchmarks.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1c2128">\n` +
    `<rect width="${width}" height="${height}" fill="#fff"/>\n${PANELS.map(panel).join('')}</svg>\n`,
);
