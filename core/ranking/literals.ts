/** What looks like an operator is text if the site has it as typed: `-Xmx`, `NOT NULL`. */
import { excerptsOf } from '../postings/excerpts.js';
import type { Corpus, Postings } from '../postings/types.js';
import type { Lexeme } from '../query/lex.js';
import { MAX_WORDS } from '../query/query.js';
import { wordsOf } from '../query/words.js';
import { escapeRegExp } from '../text/escape.js';
import { withoutMarker } from '../text/tokenize.js';
import { phrase } from './phrases.js';

/** The index knows neither case nor how many dashes there were, so this many places are read. */
const MAX_EXCERPTS = 24;

async function isWritten(corpus: Corpus, found: Postings[], pattern: RegExp): Promise<boolean> {
  for (const postings of found) {
    for await (const { text } of excerptsOf(corpus, postings, MAX_EXCERPTS / found.length)) {
      if (pattern.test(text)) return true;
    }
  }
  return false;
}

/** A flag may have its value attached, as in `-Xmx2g`. `--force` is not `-force`. */
async function isFlag(corpus: Corpus, name: string): Promise<boolean> {
  const [word] = wordsOf(name);
  if (!word) return false;
  const candidates = await (word.text.length > 1
    ? corpus.termsStartingWith(word.text)
    : corpus.terms([`${word.text}-`]));
  const flags = candidates
    .filter(
      ({ text }) =>
        text.endsWith('-') && /^(\d|$)/.test(withoutMarker(text).slice(word.text.length)),
    )
    .sort((a, b) => (a.text < b.text ? -1 : 1));
  const pattern = new RegExp(`(^|[\\s"'\`([|“‘])-${escapeRegExp(word.spelling)}(?!\\p{L})`, 'iu');
  return isWritten(corpus, flags.slice(0, MAX_EXCERPTS), pattern);
}

/** The operator must be in upper case there too, or any prose with "not" would do. */
async function isKeyword(corpus: Corpus, texts: string[], operator: string): Promise<boolean> {
  const words = texts.map((text) => wordsOf(text));
  if (words.some(({ length }) => length !== 1)) return false;
  const found = await phrase(
    corpus,
    words.flat().flatMap(({ terms }) => terms),
  );
  const anyCase = (text: string) =>
    escapeRegExp(text).replace(
      /[a-z]/gi,
      (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`,
    );
  const pattern = words
    .flat()
    .map(({ spelling }) => (spelling === operator ? spelling : anyCase(spelling)));
  return isWritten(
    corpus,
    found.map(({ postings }) => postings),
    new RegExp(pattern.join('\\s+')),
  );
}

/** Turns each operator that the site has as typed into text. */
export async function withLiterals(lexemes: Lexeme[], corpus: Corpus): Promise<Lexeme[]> {
  const textAt = (at: number) => (lexemes[at]?.type === 'text' ? lexemes[at].text : '');
  const isLiteral = await Promise.all(
    lexemes.map(async ({ type }, at) => {
      const [before, after] = [textAt(at - 1), textAt(at + 1)];
      if (!after || after.endsWith('*') || at > MAX_WORDS) return false;
      if (type === '-') return isFlag(corpus, after);
      if (type === 'NOT') return isKeyword(corpus, [type, after], type);
      return (type === 'AND' || type === 'OR') && isKeyword(corpus, [before, type, after], type);
    }),
  );
  return lexemes.flatMap((lexeme, at): Lexeme | [] => {
    const isFlagName = isLiteral[at - 1] && lexemes[at - 1].type === '-';
    if (isFlagName) return { type: 'text', text: `-${textAt(at)}` };
    if (!isLiteral[at]) return lexeme;
    return lexeme.type === '-' ? [] : { type: 'text', text: lexeme.type };
  });
}
