import { SitesiftError } from '../errors.js';
import type { Leaf } from './query.js';
import { wordsOf, type Word } from './words.js';

/** Gives what else each leaf may match, as expressions of one or more words. */
export type Synonyms = (leaves: Leaf[]) => Map<Leaf, Word[][]>;

export function readSynonyms(groups: unknown): Synonyms {
  const isList = (value: unknown): value is unknown[] => Array.isArray(value);
  if (!isList(groups) || !groups.every(isList)) {
    throw new SitesiftError('option', 'Give "synonyms" as lists, such as [["k8s", "kubernetes"]].');
  }
  const expressions = groups.map((group) =>
    group.map((text) => wordsOf(String(text))).filter((words) => words.length > 0),
  );
  return (leaves) => synonymsByLeaf(leaves, expressions);
}

/** Each word of `new york` is satisfied by `nyc`. */
function synonymsByLeaf(leaves: Leaf[], groups: Word[][][]): Map<Leaf, Word[][]> {
  const found = new Map<Leaf, Word[][]>();
  const texts = leaves.map((leaf) => leaf.type === 'word' && leaf.word.text);
  for (const group of groups) {
    for (const expression of group) {
      for (let start = 0; start < leaves.length; start++) {
        if (!expression.every(({ text }, i) => texts[start + i] === text)) continue;
        const others = group.filter((other) => other !== expression);
        for (const leaf of leaves.slice(start, start + expression.length)) {
          found.set(leaf, [...(found.get(leaf) ?? []), ...others]);
        }
      }
    }
  }
  return found;
}
