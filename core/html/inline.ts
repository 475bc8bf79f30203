const INLINE_TAGS = new Set(
  [
    'a abbr b bdi bdo cite code data del dfn em i ins kbd mark q s samp small span strong sub sup time u var wbr',
    // Obsolete elements, ruby annotations and MathML.
    'acronym big font nobr strike tt',
    'ruby rb rp rt',
    'mi mn mo mrow',
  ].flatMap((names) => names.split(' ')),
);

/**
 * Whether a tag may sit inside a word without splitting it. Every other tag separates words.
 *
 * @param name In lower case.
 */
export const isInlineTag = (name: string): boolean => INLINE_TAGS.has(name);
