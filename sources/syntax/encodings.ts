/**
 * Code pages are guessed by hand because chardet misreads short Western and Central European text,
 * and jschardet is 700 kB gzipped, all of which the classic script would have to hold.
 */
import type { SourceInfo } from '../types.js';

const SAMPLE_BYTES = 2 ** 16;

/**
 * The legacy encodings that are told apart, each with the characters beyond ASCII that are most
 * common in its languages. Text read in a wrong encoding has few of them. A tie goes to the first.
 */
const COMMON_CHARACTERS: [encoding: string, common: RegExp][] = [
  [
    'windows-1252',
    /(?<![À-ÿ]{2})[àáâãäåæçèéêëíîïñóôõöøùúûüßœÀÁÄÅÇÉÖØÜ](?![À-ÿ]{2})|[‘’“”„–—…€£©®°«»\xa0]|(?<![a-z])[¿¡]/gu,
  ],
  [
    'windows-1250',
    /(?<![À-ž]{3})[áäéíóöúüýąćčďęěłńňőřśšťůűźżžăîşţČŁŘŚŠŻŽ](?![À-ž]{3})|[‘’“”„–—…€]/gu,
  ],
  ['windows-1254', /(?<![À-ž]{3})[çğıöşüÇİÖŞÜ](?![À-ž]{3})/gu],
  ['windows-1251', /(?<![a-z])[оеаинтсрвлкмдпуяыьгзбчйі](?![a-zА-Я])|(?<!\p{L})[А-Я](?=[а-я])/gu],
  ['koi8-r', /(?<![a-z])[оеаинтсрвлкмдпуяыьгзбчй](?![a-zА-Я])|(?<!\p{L})[А-Я](?=[а-я])/gu],
  [
    'windows-1253',
    /(?<![a-z])[αοιετνησυρπκμλάέίόή](?![a-zΑ-Ω])|ς(?!\p{L})|(?<!\p{L})[Α-Ω](?=[ά-ώ])/gu,
  ],
  ['windows-1255', /(?<![a-z])[יוהלארתבמשנעדקח](?![a-z])|[םן](?!\p{L})/gu],
  ['windows-1256', /(?<![a-z])[اليمونرتبةعدسفهكقح](?![a-z])/gu],
  ['shift_jis', /[ぁ-ヿ、。]|(?<=[ぁ-ヿ][一-鿿]{0,3})[一-鿿]|[一-鿿](?=[一-鿿]{0,3}[ぁ-ヿ])/gu],
  ['euc-jp', /[ぁ-ヿ]|(?<=[ぁ-ヿ][一-鿿]{0,3})[一-鿿]|[一-鿿](?=[一-鿿]{0,3}[ぁ-ヿ])/gu],
];

/** Double-byte encodings, each with the range of lead bytes that its common characters have. */
const DOUBLE_BYTE: [encoding: string, firstLead: number, lastLead: number][] = [
  ['euc-kr', 0xb0, 0xc8],
  ['gb18030', 0xb0, 0xd7],
  ['big5', 0xa4, 0xc6],
];

/** The characters of windows-1252 from 0x80 on, where some releases of Node give control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The encoding that the server declared. */
export const charsetOf = ({ contentType }: SourceInfo): string | undefined =>
  contentType?.match(/charset="?([\w-]+)/i)?.[1];

/** Undefined if the encoding is unknown here. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding);
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

/** Decodes UTF-16 and UTF-32. Every format begins in ASCII, so zero bytes reveal them. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 || (a === 0xfe && b === 0xff)) return decodeAs('utf-16be', bytes);
  if (b === 0 || (a === 0xff && b === 0xfe)) return decodeAs('utf-16le', bytes);
}

/** The share of byte pairs that are punctuation or common characters in a double-byte encoding. */
function commonPairs(bytes: Uint8Array, encoding: string, first: number, last: number): number {
  let pairs = 0;
  let common = 0;
  for (let at = 0; at < bytes.length - 1; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const isUsualTrail = bytes[++at] > 0xa0 || (encoding === 'big5' && bytes[at + 1] > 0xa0);
    pairs++;
    if (isUsualTrail && ((lead >= first && lead <= last) || (lead > 0xa0 && lead < 0xa4))) common++;
  }
  return common / pairs;
}

function guessEncoding(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 8);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  // The sample may end inside a character.
  const read = (encoding: string) => decodeAs(encoding, sample)?.replace(/\ufffd$/, '') ?? '\ufffd';
  const scores = [
    ...COMMON_CHARACTERS.map(([encoding, common]) => {
      const text = read(encoding);
      return { encoding, text, score: count(text, common) / count(text, /[^\0-~]/gu) };
    }),
    ...DOUBLE_BYTE.map(([encoding, first, last]) => {
      return { encoding, text: read(encoding), score: commonPairs(sample, encoding, first, last) };
    }),
  ].filter(({ text }) => !text.includes('\ufffd'));
  return scores.sort((a, b) => b.score - a.score)[0].encoding;
}

/** Decodes as Unicode if the bytes are that, else as declared, else by a guess with a warning. */
export function decode(bytes: Uint8Array, source: SourceInfo): string {
  const { name, warnings } = source;
  const wide = decodeWide(bytes);
  if (wide !== undefined) return wide;

  const utf8 = new TextDecoder().decode(bytes);
  const errors = count(utf8, /\ufffd/g);
  if (!errors || new TextEncoder().encode(utf8).length === bytes.length) return utf8;
  // Other encodings seldom form valid UTF-8 by chance, so this is UTF-8 that was cut somewhere.
  if (count(utf8, /[^\0-~\ufffd]/g) >= errors * 2) {
    warnings.push(`${name} has ${errors} character(s) of broken UTF-8, shown as \ufffd.`);
    return utf8;
  }

  const inXml = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(utf8)?.[1];
  for (const declared of [inXml, charsetOf(source)]) {
    const text = declared && !/^utf/i.test(declared) && decodeAs(declared, bytes);
    if (text) return text;
  }
  const encoding = guessEncoding(bytes);
  warnings.push(
    `${name} is not UTF-8, and was read as ${encoding}. If letters look wrong, save it as UTF-8, or name its charset in the Content-Type header.`,
  );
  return decodeAs(encoding, bytes) ?? utf8;
}
