import { loadChunk } from '../load-chunk.js';
import { english, type Stemmer } from './stemmers.js';

const norwegian = () => import('@orama/stemmers/norwegian');

/** By language code. Each is a chunk of its own. */
const SNOWBALL = new Map<string, () => Promise<{ stemmer: Stemmer['stem'] }>>([
  ['ar', () => import('@orama/stemmers/arabic')],
  ['bg', () => import('@orama/stemmers/bulgarian')],
  ['da', () => import('@orama/stemmers/danish')],
  ['de', () => import('@orama/stemmers/german')],
  ['el', () => import('@orama/stemmers/greek')],
  ['es', () => import('@orama/stemmers/spanish')],
  ['fi', () => import('@orama/stemmers/finnish')],
  ['fr', () => import('@orama/stemmers/french')],
  ['ga', () => import('@orama/stemmers/irish')],
  ['hi', () => import('@orama/stemmers/indian')],
  ['hu', () => import('@orama/stemmers/hungarian')],
  ['hy', () => import('@orama/stemmers/armenian')],
  ['id', () => import('@orama/stemmers/indonesian')],
  ['it', () => import('@orama/stemmers/italian')],
  ['lt', () => import('@orama/stemmers/lithuanian')],
  ['nb', norwegian],
  ['ne', () => import('@orama/stemmers/nepali')],
  ['nl', () => import('@orama/stemmers/dutch')],
  ['nn', norwegian],
  ['no', norwegian],
  ['pt', () => import('@orama/stemmers/portuguese')],
  ['ro', () => import('@orama/stemmers/romanian')],
  ['ru', () => import('@orama/stemmers/russian')],
  ['sr', () => import('@orama/stemmers/serbian')],
  ['sv', () => import('@orama/stemmers/swedish')],
  ['ta', () => import('@orama/stemmers/tamil')],
  ['tr', () => import('@orama/stemmers/turkish')],
  ['uk', () => import('@orama/stemmers/ukrainian')],
]);

/** The article and the particles that Arabic writes as part of a word. */
const ARABIC_PREFIXES = 'ال وال بال كال فال لل و ب ف ك ل'.split(' ');

/** A stem may differ from a form in its last letter (kitap, kitabı), or in its script (Serbian). */
function rootsOf(word: string, stem: string): string[] {
  const length = Math.max(3, Math.min(word.length, stem.length) - 1);
  return [word.slice(0, Math.min(length, stem.length)), stem.slice(0, length)];
}

const arabicRootsOf: Stemmer['rootsOf'] = (word, stem) => [
  ...rootsOf(word, stem),
  ...ARABIC_PREFIXES.map((prefix) => prefix + stem.slice(0, 3)),
];

/** A language with no stemmer keeps English's, since its pages often hold English terms. */
export async function loadStemmer(lang: string, warnings: string[]): Promise<Stemmer> {
  const [code] = lang.toLowerCase().split(/[-_]/);
  const load = SNOWBALL.get(code);
  if (!load) return english;
  try {
    const { stemmer } = await loadChunk(code, load);
    return { stem: stemmer, rootsOf: code === 'ar' ? arabicRootsOf : rootsOf };
  } catch {
    warnings.push(
      `The stemmer for "${lang}" did not load, so a word will not find its other forms. ` +
        'Serve the "chunks" folder beside the script.',
    );
    return { stem: (word) => word, rootsOf: () => [] };
  }
}
