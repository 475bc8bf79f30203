import type { Fields, IndexOptions } from '../core/types.js';
import type { SelectorRules } from '../extract/selectors.js';
import { isUrl, usageError, type parseArguments } from './command.js';
import { findConfigFile, readConfigFile, type Config } from './config-file.js';

/** How to read a source: the config file, overridden by the flags. */
export interface Settings {
  /** Where the source is served: a full URL, or a path from the root. */
  baseUrl: string;
  include: string[];
  exclude: string[];
  selectors: SelectorRules;
  options: IndexOptions;
  flags: SourceFlags;
}

/** The flags of every command that reads a source. */
export const SOURCE_FLAGS = {
  config: { type: 'string' },
  'base-url': { type: 'string' },
  lang: { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
} as const;

export const SOURCE_HELP = `  --config <file>       Default: sitesift.config.json, .js or .mjs, if there is one
  --base-url <url>      Where the source is served, such as /docs/. Default: /
  --lang <tag>          The language of the text. Default: what most pages say
  --include <glob>      Of a folder, read only these pages. May be repeated
  --exclude <glob>      Of a folder, leave out these pages. May be repeated`;

export type SourceFlags = ReturnType<typeof parseArguments<typeof SOURCE_FLAGS>>['values'];

function readBaseUrl(text: string): string {
  if ((isUrl(text) || /^\/(?!\/)/.test(text)) && !/[?#]/.test(text)) return text;
  throw usageError(
    `The base URL is "${text}". Give a path such as /docs/, or a URL such as https://example.org/docs/.`,
  );
}

function readLang(text: string | undefined): string | undefined {
  try {
    // Like the elements, this accepts a POSIX locale such as pt_BR.
    return Intl.getCanonicalLocales(text?.replaceAll('_', '-'))[0];
  } catch {
    throw usageError(`The language is "${text}". Give a tag such as de or pt-BR.`);
  }
}

/** Splits the config's fields into HTML selectors and the engine's field options. */
function readFields(config: Config): { fields: Fields; selected: SelectorRules['fields'] } {
  const fields: Fields = {};
  const selected: SelectorRules['fields'] = {};
  for (const [name, field] of Object.entries(config.fields ?? {})) {
    if (typeof field !== 'object') {
      fields[name] = field;
      continue;
    }
    const { selector, attribute, enabled = true, ...options } = field;
    fields[name] = enabled && options;
    if (enabled && selector) selected[name] = { selector, attribute };
  }
  return { fields, selected };
}

export async function readSettings(flags: SourceFlags): Promise<Settings> {
  const path = findConfigFile(flags.config);
  const config = path ? await readConfigFile(path) : {};
  const { fields, selected } = readFields(config);
  return {
    baseUrl: readBaseUrl(flags['base-url'] ?? config.baseUrl ?? '/'),
    include: [flags.include ?? config.include ?? []].flat(),
    exclude: [config.exclude ?? [], flags.exclude ?? []].flat(),
    selectors: { ignore: [config.ignore ?? []].flat().join(', '), fields: selected },
    options: {
      fields: config.fields && fields,
      lang: readLang(flags.lang ?? config.lang),
      synonyms: config.synonyms,
      boosts: config.boosts,
      pins: config.pins,
      recency: config.recency,
      demoteReleaseNotes: config.demoteReleaseNotes,
      group: config.group,
    },
    flags,
  };
}
