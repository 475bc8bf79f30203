/** The rules of every language but English, other than Snowball's stemmers. They are one chunk. */
import { compoundSplitter } from './compounds.js';
import { lightStemmer } from './endings.js';
import { english, wordSet, type Language } from './language.js';

/** Each place is either replaced or not, so the number of spellings doubles with each. */
const MAX_REPLACEMENTS = 4;

/** Spells a word in every way that these pairs allow, as `ü` for `ue` and `ue` for `ü`. */
function eitherSpelling(pairs: Record<string, string>): (spelling: string) => string[] {
  const others = new Map(Object.entries(pairs).flatMap((pair) => [pair, [pair[1], pair[0]]]));
  const places = new RegExp(`(${[...others.keys()].join('|')})`);
  return (spelling) => {
    let spellings = [''];
    spelling.split(places).forEach((piece, at) => {
      const isOpen = at % 2 === 1 && at < 2 * MAX_REPLACEMENTS;
      const choices = isOpen ? [piece, others.get(piece)!] : [piece];
      spellings = spellings.flatMap((start) => choices.map((choice) => start + choice));
    });
    return spellings;
  };
}

/** What is left of a word without each of these. */
const without =
  (...patterns: RegExp[]) =>
  (word: string): string[] =>
    patterns.filter((pattern) => pattern.test(word)).map((pattern) => word.replace(pattern, ''));

const elision = (articles: string): Language['alternativesOf'] =>
  without(new RegExp(`^(${articles.replaceAll(' ', '|')})['’]`));

/** @param asking The words that open a question. They are part of its grammar too. */
function questions(asking: string, grammar: string): Language['questions'] {
  const words = wordSet(`${asking} ${grammar}`);
  const [first, second] = [wordSet(asking), words].map((set) => [...set].join('|'));
  return { opening: new RegExp(`^(${first})( (${second}) |( \\S+){3})`), grammar: words };
}

/** Hebrew writes "and", "that", prepositions and "the" as the first letters of a word, in that order. */
const HEBREW_PREFIXES = [
  /^[והבלמשכ](?=...)/,
  /^(ו[הבלמשכ]|ש[הבלמכ]|מה|כש)(?=...)/,
  /^(וש[הבל]|ומה|כשה)(?=...)/,
];
/** Many words begin with those letters by chance, so a query loses them only before a longer word. */
const TYPED_HEBREW_PREFIXES = HEBREW_PREFIXES.map(
  ({ source }) => new RegExp(`(?![משכ].{3}$)${source}`),
);

/** The article and the particles that Arabic writes as part of a word. */
const ARABIC_PREFIXES = 'ال وال بال كال فال لل و ب ف ك ل'.split(' ');

const KOREAN_PARTICLES = [
  /(?<=..)(은|는|이|가|을|를|에|의|도|만|와|과|로|들)$/,
  /(?<=^.)(은|는|을|를|에|의)$/,
  /(?<=.)(에서|에게|으로|부터|까지|보다|처럼|이나|이랑|하고|에는|에도|로는|들[은이을의]|하기|하는|하다|하여|하면)$/,
  /(?<=.)(에서[는도의]|에게[는도]|으로[는서써]|합니다|하려면)$/,
];

/** A nasal before a consonant of its own class is written in full, or as a dot: हिन्दी, हिंदी. */
const HINDI_NASALS = { ङ: 'कखगघ', ञ: 'चछजझ', ण: 'टठडढ', न: 'तथदध', म: 'पफबभ' };

const hindiSpellings = (spelling: string): string[] =>
  [true, false].map((isDotted) =>
    Object.entries(HINDI_NASALS).reduce(
      (word, [nasal, consonants]) =>
        word.replace(new RegExp(`(${nasal}्|ं)(?=[${consonants}])`, 'g'), isDotted ? 'ं' : `${nasal}्`),
      spelling,
    ),
  );

/** The glide before a vowel is written or left out: गयी, गई. */
const hindiGlides = eitherSpelling({ यी: 'ई', ये: 'ए' });

const danishOrNorwegian: Language = {
  partsOf: compoundSplitter('s e', 'en et er ne e n t r s'),
  alternativesOf: eitherSpelling({ aa: 'å', oe: 'ø' }),
};

const RULES: Record<string, Language> = {
  ar: {
    rootsOf: (word, stem) => [
      word.slice(0, 3),
      ...['', ...ARABIC_PREFIXES].map((prefix) => prefix + stem.slice(0, 3)),
    ],
    alternativesOf: without(/^([وف]?[بك]?ال|[وف]?لل)(?=...)/),
  },
  ca: { alternativesOf: elision('l d m n s t') },
  cs: { questions: questions('jak co proč kde kdy který', 'se si je jsou mohu lze v na do') },
  da: danishOrNorwegian,
  de: {
    partsOf: compoundSplitter('s es n en e er', 'e en er es n s'),
    alternativesOf: eitherSpelling({ ae: 'ä', oe: 'ö', ue: 'ü' }),
    questions: questions(
      'wie was warum wo wann welche welcher welches kann',
      'ich man ist sind wird werden der die das den dem ein eine einen einem mein meine zu in mit',
    ),
  },
  es: {
    questions: questions(
      'cómo qué dónde cuándo cuál',
      'se es son puedo el la los las un una mi de en a',
    ),
  },
  fi: { partsOf: compoundSplitter('n', 'n t a ssa sta lla') },
  fr: {
    alternativesOf: elision('l d j m n s t c qu jusqu lorsqu puisqu'),
    questions: questions(
      'comment pourquoi quand quel quelle quels quelles',
      'est sont je on peut puis le la les un une des de du mon ma mes à en dans',
    ),
  },
  he: { partsOf: without(...HEBREW_PREFIXES), alternativesOf: without(...TYPED_HEBREW_PREFIXES) },
  hi: { alternativesOf: (spelling) => [...hindiSpellings(spelling), ...hindiGlides(spelling)] },
  hu: { partsOf: compoundSplitter('i', 'k t a e ok ek ak ja je') },
  it: {
    alternativesOf: elision('l d c m s t v un all dall dell nell sull coll quest quell'),
    questions: questions(
      'come cosa perché dove quando quale',
      'si è sono posso il lo la i gli le un una di in a',
    ),
  },
  ko: { alternativesOf: without(...KOREAN_PARTICLES) },
  nb: danishOrNorwegian,
  nl: {
    partsOf: compoundSplitter('s e en', 'en s e'),
    questions: questions(
      'hoe wat waarom waar wanneer welke kan',
      'ik je is zijn de het een mijn te in van',
    ),
  },
  nn: danishOrNorwegian,
  no: danishOrNorwegian,
  pl: {
    questions: questions('jak co dlaczego gdzie kiedy czy', 'się jest są mogę można to w na do z'),
  },
  pt: {
    questions: questions(
      'como onde quando qual',
      'se é são eu posso o a os as um uma meu minha de em',
    ),
  },
  ru: { questions: questions('как что почему где когда какой', 'такое это я мне можно ли в на с') },
  sv: { partsOf: compoundSplitter('s e a', 'en et er ar na n s') },
};

/** These do not inflect words by their endings. Their pages often hold English terms. */
const UNINFLECTED = /^(ja|ko|zh|yue|vi|th|lo|km|my|bo)$/;

/** @param hasSnowball Whether the language's stemmer comes from elsewhere. */
export function rulesFor(code: string, hasSnowball: boolean): Language {
  const rules = Object.hasOwn(RULES, code) ? RULES[code] : {};
  if (UNINFLECTED.test(code)) return { ...english, ...rules };
  return { isInflected: true, ...(!hasSnowball && { stem: lightStemmer(code) }), ...rules };
}
