import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { isList, isRecord } from '../../../core/data/keys.js';

/** The top-level keys, in lower case, that hold text or a list of it. */
export type FrontMatter = Map<string, string | string[]>;

type Entry = [key: string, value: unknown];
type Parser = (text: string) => unknown;

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n([^]*?)(?<=\n)\1[ \t]*(?:\n|$)/;
const ENTRY_START = /^(?=[\w-]+[ \t]*[:=])/m;
const KEY_AND_VALUE = /^([\w-]+)[ \t]*[:=](.*)/;
/** Zola keeps tags and custom keys in the two tables that this does not match. */
const OTHER_TOML_TABLE = /^\[(?!taxonomies|extra)/m;
/** Some YAML takes quadratic time, so no parser is given more than this at once. */
const MAX_PARSED_LENGTH = 2 ** 15;

/** The failsafe schema keeps `1.10` and dates as written. The library refuses alias bombs. */
const yaml: Parser = (text) =>
  parseYaml(text, { schema: 'failsafe', customTags: ['null'], logLevel: 'error' });

function tryParse(text: string, parse: Parser): Entry[] | undefined {
  try {
    const data = text.length <= MAX_PARSED_LENGTH && parse(text);
    if (!isRecord(data)) return undefined;
    return [data, data.taxonomies, data.extra].filter(isRecord).flatMap(Object.entries);
  } catch {
    return undefined;
  }
}

/** Parses each entry alone. One that is still invalid, such as `title: a: b`, is read as text. */
function recover(text: string, parse: Parser): Entry[] {
  const [topLevel] = text.replace(/^\t+/gm, '  ').split(OTHER_TOML_TABLE);
  return topLevel.split(ENTRY_START).flatMap((entry): Entry[] => {
    const [, key, value] = KEY_AND_VALUE.exec(entry) ?? [];
    if (!key) return [];
    return tryParse(entry, parse) ?? [[key, value.trim().replace(/^(["'])(.*)\1$/, '$2')]];
  });
}

function toText(value: unknown): string | undefined {
  // The TOML parser's dates print with the offset that they were written with.
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'object') return undefined;
  return `${value as string | number | boolean}`.replace(/\s+/g, ' ').trim();
}

/** Splits a file into its YAML or TOML front matter and its body. It never throws. */
export function splitFrontMatter(file: string): { matter: FrontMatter; body: string } {
  const [block = '', fence, text = ''] = FRONT_MATTER.exec(file) ?? [];
  const parse = fence === '+++' ? parseToml : yaml;
  const matter: FrontMatter = new Map();
  for (const [key, raw] of tryParse(text, parse) ?? recover(text, parse)) {
    const value = isList(raw) ? raw.flatMap((item) => toText(item) ?? []) : toText(raw);
    if (value && !matter.has(key.toLowerCase())) matter.set(key.toLowerCase(), value);
  }
  return { matter, body: file.slice(block.length) };
}
