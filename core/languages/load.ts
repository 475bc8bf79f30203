import { loadChunk } from '../load-chunk.js';
import { isEnglish } from '../text/language.js';
import { english, type Language } from './language.js';

const norwegian = () => import('@orama/stemmers/norwegian');
const indonesian = () => import('@orama/stemmers/indonesian');

/** Snowball's stemmers, by language code. Each is a chunk of its own. */
const STEMMERS = new Map<string, () => Promise<{ stemmer: (word: string) => string }>>([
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
  ['id', indonesian],
  ['it', () => import('@orama/stemmers/italian')],
  ['lt', () => import('@orama/stemmers/lithuanian')],
  ['ms', indonesian],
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

/** Loads the rules for a language tag. If they cannot be fetched, search goes on without them. */
export async function loadLanguage(lang: string, warnings: string[]): Promise<Language> {
  if (isEnglish(lang)) return english;
  const [code] = lang.toLowerCase().split(/[-_]/);
  const loadStemmer = STEMMERS.get(code);
  const warn = (): undefined => {
    warnings.push(
      `The stemmer for "${lang}" did not load, so a word will not find its other forms. ` +
        'Serve the "chunks" folder beside the script.',
    );
  };
  const [rules, snowball] = await Promise.all([
    loadChunk('rules', () => import('./rules.js')).catch(warn),
    loadStemmer && loadChunk(code, loadStemmer).catch(warn),
  ]);
  return { stem: snowball?.stemmer, ...rules?.rulesFor(code, !!loadStemmer) };
}
