import fc from 'fast-check';

/** Chosen to collide: forms of one stem, prefixes of each other, and near spellings. */
const WORDS = `plan plans planned planet plane study studies student hope hoping hop cart card care
  run running runner network networks framework work or and not configure configuration`.split(
  /\s+/,
);
const ABSENT = 'pla stud netwrok ework carx planning configruaton confgi framewrok zebra'.split(
  ' ',
);

const word = fc.constantFrom(...WORDS);
const sentence = (maxLength) =>
  fc.array(word, { minLength: 1, maxLength, size: 'max' }).map((words) => words.join(' '));
const day = fc.integer({ min: 1, max: 9 }).map((n) => `2020-01-0${n}`);

export const plainRecords = fc.array(
  fc.record({
    title: sentence(3),
    content: fc.oneof(sentence(6), sentence(6), sentence(70)),
    tags: fc.array(sentence(2), { minLength: 1, maxLength: 2 }),
    date: fc.option(day, { nil: undefined }),
  }),
  { minLength: 1, maxLength: 12 },
);

export const typedWord = fc.oneof(word, word, fc.constantFrom(...ABSENT));
const field = fc.constantFrom(undefined, undefined, 'title', 'content', 'tags');

export const { queryTree } = fc.letrec((tie) => ({
  queryTree: fc.oneof(
    { maxDepth: 3 },
    fc.record({ word: typedWord, field }),
    fc.record({ prefix: typedWord, field }),
    fc.record({ phrase: sentence(2), field }),
    fc.oneof(fc.record({ after: day }), fc.record({ before: day })),
    fc.record({ not: tie('queryTree') }),
    fc.record({ and: fc.array(tie('queryTree'), { minLength: 2, maxLength: 3 }) }),
    fc.record({ or: fc.array(tie('queryTree'), { minLength: 2, maxLength: 3 }) }),
  ),
}));

export function queryText({ word, prefix, phrase, field, not, and, or, after, before }) {
  if (and) return `(${and.map(queryText).join(' AND ')})`;
  if (or) return `(${or.map(queryText).join(' OR ')})`;
  if (not) return `NOT ${queryText(not)}`;
  if (after || before) return after ? `after:${after}` : `before:${before}`;
  return (field ? `${field}:` : '') + (word ?? (prefix ? `${prefix}*` : `"${phrase}"`));
}

const AWKWARD = [
  ...[
    '"',
    '“',
    '(',
    ')',
    '-',
    '--',
    '*',
    ':',
    '::',
    '.',
    '_',
    "'",
    '#',
    '++',
    '\\',
    ' ',
    ' ',
    '\n',
  ],
  ...[' AND ', ' OR ', 'NOT ', 'title:', 'after:', '2020-01-05', '__proto__', 'constructor:'],
  ...[
    'plan',
    'getPlan',
    'ß',
    'İ',
    '\u0301',
    '北京',
    'が',
    '\u3099',
    '🙂',
    '\ud83d',
    '\u001f',
    'ﷺ',
    '½',
    '⒈',
  ],
];

/** Operators, awkward characters and any Unicode, in any order. */
export const wildText = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...AWKWARD), weight: 6 },
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

const dirty = (...values) =>
  fc.oneof(
    { arbitrary: fc.constantFrom(...values), weight: 5 },
    fc.constantFrom(null, '', undefined),
  );

export const products = fc.array(
  fc.record({
    title: sentence(2),
    brand: dirty('Acme', 'acme', 'Bolt', 'Élan', 'Model 9', 'Model 10'),
    sizes: fc.array(fc.constantFrom('s', 'm', 'l'), { maxLength: 3 }),
    shelf: dirty('Home', 'Home > Bath', 'Home > Bath > Towels', 'Garden > Tools'),
    price: dirty(0, -1, 2.5, '2.5', 10, '30', 100),
    sold: dirty(true, false),
    date: fc.option(day, { nil: undefined }),
  }),
  { minLength: 1, maxLength: 30, size: 'max' },
);

const some = (...values) => fc.subarray(values);
const bounds = (bound) => fc.record({ min: bound, max: bound }, { requiredKeys: [] });
const rarely = (filter) => fc.oneof(fc.constant(undefined), fc.constant(undefined), filter);

export const productFilters = fc.record({
  brand: rarely(some('ACME', 'Bolt', 'Model 9', 'Nobody')),
  sizes: rarely(fc.oneof(some('s', 'm', 'l'), fc.record({ all: some('s', 'm', 'l') }))),
  shelf: rarely(some('Home', 'Home > Bath', 'Garden')),
  price: rarely(bounds(fc.constantFrom(0, 2.5, 30))),
  sold: rarely(some(true, false)),
  date: rarely(bounds(day)),
});

export const productSort = fc.constantFrom(
  ...['brand', 'price', 'date'].flatMap((name) => [`${name}:asc`, `${name}:desc`]),
  'relevance',
);

export const check = (numRuns, ...args) =>
  fc.assert(fc.asyncProperty(...args), { seed: 20261, numRuns });
