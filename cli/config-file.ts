import { existsSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { checkRules, type RankingRules } from '../core/ranking/owner/rules.js';
import { FIELD_RULES, type Rule } from '../core/records/options.js';
import type { FieldOptions } from '../core/types.js';
import { listOf } from '../core/data/checks.js';
import { isRecord } from '../core/data/keys.js';
import { usageError } from './command.js';
import { readText } from './read-text.js';

interface FieldConfig extends FieldOptions {
  selector?: string;
  attribute?: string;
  enabled?: boolean;
}

export interface Config extends RankingRules {
  baseUrl?: string;
  lang?: string;
  include?: string | string[];
  exclude?: string | string[];
  ignore?: string | string[];
  synonyms?: string[][];
  demoteReleaseNotes?: boolean;
  group?: boolean;
  fields?: Record<string, FieldConfig | string | false>;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTexts = listOf(isText);

const TEXT: Rule = ['text', isText];
const TEXTS: Rule = ['text or a list of texts', (value) => isText(value) || isTexts(value)];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];

const CONFIG_RULES: Record<keyof Config, Rule> = {
  baseUrl: TEXT,
  lang: TEXT,
  include: TEXTS,
  exclude: TEXTS,
  ignore: TEXTS,
  synonyms: ['a list of lists of texts', listOf(isTexts)],
  group: BOOLEAN,
  fields: ['an object', isRecord],
  boosts: ['a list', Array.isArray],
  pins: ['a list', Array.isArray],
  recency: ['true, false or a number', (value) => ['boolean', 'number'].includes(typeof value)],
  demoteReleaseNotes: BOOLEAN,
};

const FIELD_CONFIG_RULES: Record<keyof FieldConfig, Rule> = {
  selector: TEXT,
  attribute: TEXT,
  enabled: BOOLEAN,
  ...FIELD_RULES,
};

const DEFAULT_NAMES = ['json', 'js', 'mjs'].map((extension) => `sitesift.config.${extension}`);

/** Unknown keys are errors, because a mistyped one would otherwise be silently ignored. */
function check(object: unknown, rules: Record<string, Rule>, where: string): void {
  if (!isRecord(object)) throw usageError(`${where} must be an object.`);
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(rules, key)) {
      throw usageError(`${where} has no option "${key}". Use ${Object.keys(rules).join(', ')}.`);
    }
    const [expected, test] = rules[key];
    if (value !== undefined && !test(value)) {
      throw usageError(`${where}: "${key}" must be ${expected}.`);
    }
  }
}

async function load(path: string): Promise<unknown> {
  if (!/\.[cm]?js$/.test(path)) return JSON.parse(readText(path));
  // Node caches modules by URL, so each version of the file needs a URL of its own.
  const url = `${pathToFileURL(path).href}?${statSync(path).mtimeMs}`;
  return ((await import(url)) as { default?: unknown }).default;
}

/** The file given with `--config`, or else the default one in the working folder. */
export const findConfigFile = (given?: string): string | undefined =>
  given ?? DEFAULT_NAMES.find((name) => existsSync(name));

export async function readConfigFile(path: string): Promise<Config> {
  const config = await load(path).catch((error: Error) => {
    throw usageError(`The config file ${path} cannot be read: ${error.message}`);
  });
  check(config, CONFIG_RULES, path);
  for (const [name, field] of Object.entries((config as Config).fields ?? {})) {
    if (field !== false && !isText(field))
      check(field, FIELD_CONFIG_RULES, `${path}, field "${name}"`);
  }
  try {
    checkRules(config as Config);
  } catch (error) {
    throw usageError(`${path}: ${(error as Error).message}`);
  }
  return config as Config;
}
