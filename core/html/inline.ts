const INLINE = new Set(
  'a abbr b bdi bdo cite code data del dfn em font i ins kbd mark q ruby s samp small span strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);

/** Whether a tag may sit inside a word without splitting it. Every other tag separates words. */
export const isInlineTag = (name: string): boolean => INLINE.has(name);
