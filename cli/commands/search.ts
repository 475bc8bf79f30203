import { counted } from '../../core/text/amounts.js';
import type { Filters, Hit, Mode, SearchResult, TextPart } from '../../core/types.js';
import { parseArguments, parseCount, usageError } from '../command.js';
import { withoutLocalOrigin } from '../local-files.js';
import { readSettings, SOURCE_FLAGS, SOURCE_HELP } from '../settings.js';
import { locateIndex, openSource } from '../source.js';
import { print, printable, printableJson, styled, warn } from '../terminal.js';

export const help = `Usage: sitesift search <source> <query> [options]

The source is a URL, an index file, a folder that \`sitesift index\` wrote, or a folder of HTML.
Put -- before a query that starts with a dash.

  --json                Print the whole result as JSON
  --limit <n>           Hits on a page. Default: 10
  --page <n>            Default: 1
  --sort <field:order>  Such as date:desc. Default: relevance
  --filter <condition>  field=value, or field=min..max. May be repeated
  --facet <field>       Count a field's values. May be repeated
  --mode <mode>         ranked, substring or fuzzy. Default: ranked
${SOURCE_HELP}`;

const FLAGS = {
  ...SOURCE_FLAGS,
  json: { type: 'boolean' },
  limit: { type: 'string' },
  page: { type: 'string' },
  sort: { type: 'string' },
  filter: { type: 'string', multiple: true },
  facet: { type: 'string', multiple: true },
  mode: { type: 'string' },
} as const;

const RANGE = /^(-?[\d.-]*\d)?\.\.(-?\d[\d.-]*)?$/;
const SECTIONS_SHOWN = 3;

function readFilters(conditions: string[] = []): Filters {
  const filters = new Map<string, Filters[string]>();
  for (const condition of conditions) {
    const [, field, value] = /^([^=]+)=(.+)$/s.exec(condition) ?? [];
    if (!field)
      throw usageError(`--filter is "${condition}". Write field=value or field=min..max.`);
    const [, min, max] = RANGE.exec(value) ?? [];
    const range = (min ?? max) && { min, max };
    const others = filters.get(field) ?? [];
    if (!Array.isArray(others) || (range && others.length > 0)) {
      throw usageError(`--filter gives "${field}" a range and more. Give one range, or values.`);
    }
    filters.set(field, range || [...others, value]);
  }
  return Object.fromEntries(filters);
}

const marked = (parts: TextPart[]): string =>
  parts
    .map(({ text, match }) => (match ? styled('mark', printable(text)) : printable(text)))
    .join('');

const link = (url: string): string => styled('dim', printable(withoutLocalOrigin(url)));

function formatHit({ titleParts, url, snippet, sections, missing }: Hit): string {
  const details = [
    url && link(url),
    marked(snippet),
    missing && styled('dim', printable(`Missing: ${missing.join(', ')}`)),
    ...sections
      .slice(0, SECTIONS_SHOWN)
      .map((part) => `> ${marked(part.titleParts)}  ${link(part.url)}`),
  ];
  return [styled('bold', marked(titleParts)), ...details.filter(Boolean)].join('\n  ');
}

function formatCorrection({ correction }: SearchResult): string[] {
  if (!correction) return [];
  const { query, asTyped } = correction;
  return [printable(`Showing results for “${query}”. To search as typed: ${asTyped}`)];
}

const formatRelated = ({ related }: SearchResult): string[] =>
  related.length > 0 ? ['Related results, which lack a word:', ...related.map(formatHit)] : [];

function formatResult(result: SearchResult): string {
  const { hits, total, page, pages, relaxed, facets } = result;
  const counts = Object.entries(facets).map(([field, values]) =>
    printable(`${field}: ${values.map(({ value, count }) => `${value} (${count})`).join(', ')}`),
  );
  const where = pages > 1 ? `, page ${page} of ${pages}` : '';
  const closest = relaxed ? ' Nothing has every word; these are the closest.' : '';
  const summary = `${counted(total, 'result')}${where}.${closest}`;
  return [
    ...formatCorrection(result),
    ...hits.map(formatHit),
    ...formatRelated(result),
    ...counts,
    summary,
  ].join('\n\n');
}

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  const [input, ...words] = positionals;
  if (words.length === 0) {
    throw usageError('Give a source and a query: sitesift search <source> <query>');
  }
  const request = {
    query: words.join(' '),
    filters: readFilters(flags.filter),
    facets: flags.facet,
    sort: flags.sort,
    limit: parseCount('limit', flags.limit),
    page: parseCount('page', flags.page),
  };

  const mode = flags.mode as Mode | undefined;
  const location = locateIndex(input);
  const { index, withPaths } = await openSource(location, await readSettings(flags), { mode });
  const result = await index.search(request);

  result.warnings.map(withPaths).forEach(warn);
  print(flags.json ? withoutLocalOrigin(printableJson(result)) : formatResult(result));
}
