import { expandSorts, sortField } from '../../controller/options.js';
import { keyId } from '../../core/data/keys.js';
import type { FieldSummary, SearchIndex, SearchResult } from '../../core/types.js';

/** The fields that a list has controls for, and those that its cards show. */
export interface Controls {
  facets: string[];
  ranges: string[];
  sorts: string[];
  show: string[];
}

const MAX_FACETS = 5;
const MAX_RANGES = 4;
const MAX_SHOWN = 6;
/** The share of records that must have a field. A rarer one would hide most of the list. */
const MIN_FILLED = 0.2;
/** Identifiers and layout settings, which mean nothing to a visitor. */
const TECHNICAL_FIELD =
  /(^|[\s._-])(id|uuid|key|slug|sku|isbn|index|order|draft|layout|lastmod|img|html)$/i;

const isTaxonomy = ({ role }: FieldSummary): boolean => role === 'tags' || role === 'categories';

function topFields(
  fields: FieldSummary[],
  count: number,
  score: (field: FieldSummary) => number,
): string[] {
  const ranked = fields.toSorted((a, b) => score(b) - score(a));
  return ranked.slice(0, count).map(({ name }) => name);
}

/** Chooses facets and ranges from the data. A back end's unknown count, NaN, rules nothing out. */
async function suggest(index: SearchIndex, taken: string[]): Promise<[string[], string[]]> {
  const fields = (await index.describe()).filter(
    ({ name, role, filled, distinct }) =>
      role !== 'title' &&
      (isNaN(distinct) || distinct > 1) &&
      (isNaN(filled) || filled >= index.size * MIN_FILLED) &&
      !taken.includes(name) &&
      !TECHNICAL_FIELD.test(name) &&
      !/[a-z]I[dD]$/.test(name),
  );
  const ranges = fields.filter(({ type }) => type === 'number' || type === 'date');
  // A value is worth a checkbox if records share it.
  const hasSharedValues = ({ filled, distinct }: FieldSummary): boolean =>
    isNaN(filled) || isNaN(distinct) || distinct <= filled * 0.8;
  const facets = fields.filter(
    (field) =>
      !ranges.includes(field) &&
      (isTaxonomy(field) || field.type === 'boolean' || hasSharedValues(field)),
  );
  const coverage = ({ filled }: FieldSummary): number => (isNaN(filled) ? index.size : filled);
  return [
    topFields(facets, MAX_FACETS, (field) =>
      isTaxonomy(field) ? index.size : coverage(field) / Math.log2(8 + (field.distinct || 0)),
    ),
    topFields(ranges, MAX_RANGES, coverage),
  ];
}

/** The fields of the sort menu and of the table's columns. */
export const sortableFields = ({ sorts, show }: Controls): string[] => [
  'title',
  ...show,
  ...sorts.map(sortField),
];

/** Takes the controls that the author named, and chooses the rest from the data. */
export async function chooseControls(
  named: Partial<Controls>,
  index: SearchIndex,
): Promise<Controls> {
  const [facets, suggestedRanges] = named.facets
    ? [named.facets, []]
    : await suggest(index, named.ranges ?? []);
  const ranges = named.ranges ?? suggestedRanges;
  const shownRanges = ranges.slice(0, Math.max(MAX_SHOWN / 2, MAX_SHOWN - facets.length));
  const shownFacets = facets.slice(0, MAX_SHOWN - shownRanges.length);
  return {
    facets,
    ranges,
    sorts: named.sorts ?? ['title', ...ranges],
    show: named.show ?? [...new Set([...shownFacets, ...shownRanges])],
  };
}

/** Whether the index that gave a result can sort this way. */
export const canSort = (result: SearchResult | null | undefined, sort: string): boolean =>
  result?.supports?.sorts.some((other) => keyId(other) === keyId(sort)) ?? true;

/** Drops the controls that a back end lacks, judging by its result for all of them. */
export function supportedControls(
  controls: Controls,
  named: Partial<Controls>,
  unfiltered: SearchResult,
): Controls {
  if (!unfiltered.supports) return controls;
  return {
    ...controls,
    facets: controls.facets.filter((field) => field in unfiltered.facets),
    ranges: controls.ranges.filter((field) => field in unfiltered.ranges),
    sorts: expandSorts(named.sorts ?? unfiltered.supports.sorts).filter(
      (sort) => sort !== 'relevance' && canSort(unfiltered, sort),
    ),
  };
}
