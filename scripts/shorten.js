/**
 * Properties that never leave the bundle: no public type, stored format, library or input has them.
 * A minifier cannot know that, and a first search has a budget (test/size.test.js).
 */
const INTERNAL_PROPERTIES = `
  active breaksOf byField bySection clause clauses conceal condition engage expand extend facetOf
  fewest firstEntries follow handleKey hasStandIn hitsOf holdUntil idOf isCommaJoined isCut
  isDoubted isDue isFinished isMostlyHtml isQuestion isRetry isUnspaced layouts leaves lengthCodes
  marksOf mayBeFormatted opensFirst pageSize partFactor passage postings prefixGain preload quality
  rarity refine respelledFactor reveal samples scaleOf scores settled skipsLinks slots spelling
  spellings standIn standsInFor starts synonymFactor termsStartingWith testOf titleMarks valuesOf
  variant variants warning wrapper`
  .trim()
  .split(/\s+/);

/** A Rollup plugin. TypeScript has already checked each `const`, and one keyword compresses better. */
export const letOnly = () => ({
  name: 'let-only',
  transform: (code, id) =>
    id.endsWith('.ts') ? code.replace(/^(\s*(?:export |for \()?)const /gm, '$1let ') : null,
});

const shortName = (n) =>
  n < 52 ? String.fromCharCode(n < 26 ? 97 + n : 39 + n) : `$${shortName(n - 52)}`;

/** Options for esbuild. Each file is compiled alone, so the short names are fixed in advance. */
export const shortProperties = {
  mangleProps: new RegExp(`^(${INTERNAL_PROPERTIES.join('|')})$`),
  mangleCache: Object.fromEntries(INTERNAL_PROPERTIES.map((name, n) => [name, shortName(n)])),
};
