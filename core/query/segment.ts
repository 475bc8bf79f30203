import { MAX_WORDS, type Leaf, type Query, type WordLeaf } from './query.js';
import { wordsOf } from './words.js';

/** One Chinese character that is not a particle. */
const LONE_CHARACTER = /^(?![的了和与與或在是])\p{sc=Han}$/u;
const KATAKANA = /^[ァ-ヺー]+$/;

let segmenter: Intl.Segmenter | undefined;

function segmentsOf(run: string): string[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const pieces = Array.from(segmenter.segment(run), ({ segment }) => segment);
  // A word that the dictionary lacks, such as a name or a misspelling, comes out in crumbs.
  const isKana = (piece: string) => KATAKANA.test(piece);
  const isInCrumbs = pieces.some((piece) => piece.length === 1 && isKana(piece));
  const isLone = (piece: string) => LONE_CHARACTER.test(piece);
  const segments: string[] = [];
  pieces.forEach((piece, at) => {
    const pair = [pieces[at - 1] ?? '', piece];
    const continues = pair.every(isLone) || (isInCrumbs && pair.every(isKana));
    segments.push(continues ? segments.pop()! + piece : piece);
  });
  return segments;
}

/**
 * Cuts each plain run of an unspaced script into words, which may then stand apart in a page.
 *
 * @param isWhole Whether a leaf must stay in one piece.
 */
export function segmented(query: Query, isWhole: (leaf: Leaf) => boolean): Query {
  const words = new Map<WordLeaf, WordLeaf[]>();
  for (const leaf of query.plain) {
    if (!leaf.word.isUnspaced || isWhole(leaf) || !('Segmenter' in Intl)) continue;
    const segments = segmentsOf(leaf.word.spelling.normalize('NFKC')).flatMap(wordsOf);
    if (segments.length > 1)
      words.set(
        leaf,
        segments.map((word) => ({ ...leaf, word })),
      );
  }
  const plain = query.plain.flatMap((leaf) => words.get(leaf) ?? leaf);
  if (plain.length > MAX_WORDS) return query;
  // Each run is still scored as a whole, so that a page which has it as typed comes first.
  const runs = [...words.keys()].map(({ field, word }): Leaf => ({
    type: 'phrase',
    field,
    terms: word.terms,
  }));
  const scored = query.scored.flatMap((leaf) => words.get(leaf as WordLeaf) ?? leaf);
  return { ...query, plain, scored: [...scored, ...runs] };
}
