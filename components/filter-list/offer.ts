import type { FieldSummary, SearchIndex, SearchResult } from '../../core/types.js';
import { keyId } from '../../core/data/keys.js';
import { directed, splitSort } from './names.js';

/** The fields that a list has controls for, and those that its cards show. */
export interface Offer {
  facets: string[];
  ranges: string[];
  sorts: string[];
  show: string[];
}

const MAX_FACETS = 5;
const MAX_RANGES = 4;
const MAX_SHOWN = 6;
/** A field that fewer records have would hide most of the list at one click. */
const MIN_FILLED = 0.2;
/** Fields that tell records apart, or place them on a page, and say nothing about them. */
const BOOKKEEPING =
  /(^|[\s._-])(id|uuid|key|slug|sku|isbn|index|order|draft|layout|lastmod|img|html)$/i;

const isTaxonomy = ({ role }: FieldSummary): boolean => role === 'tags' || role === 'categories';

function best(
  fields: FieldSummary[],
  count: number,
  merit: (field: FieldSummary) => number,
): string[] {
  const ranked = fields.toSorted((a, b) => merit(b) - merit(a));
  return ranked.slice(0, count).map(({ name }) => name);
}

async function suggest(index: SearchIndex, taken: string[]): Promise<[string[], string[]]> {
  const fields = (await index.describe()).filter(
    ({ name, role, filled, distinct }) =>
      role !== 'title' &&
      distinct > 1 &&
      filled >= index.size * MIN_FILLED &&
      !taken.includes(name) &&
      !BOOKKEEPING.test(name) &&
      !/[a-z]I[dD]$/.test(name),
  );
  const measures = fields.filter(({ type }) => type === 'number' || type === 'date');
  // A value is worth a checkbox if records share it.
  const groups = fields.filter(
    (field) =>
      !measures.includes(field) &&
      (isTaxonomy(field) || field.type === 'boolean' || field.distinct <= field.filled * 0.8),
  );
  return [
    best(groups, MAX_FACETS, (field) =>
      isTaxonomy(field) ? index.size : field.filled / Math.log2(8 + field.distinct),
    ),
    best(measures, MAX_RANGES, ({ filled }) => filled),
  ];
}

/** The fields of the sort menu and of the table's columns. */
export const sortableFields = ({ sorts, show }: Offer): string[] => [
  'title',
  ...show,
  ...sorts.map((sort) => splitSort(sort)[0]),
];

/** What the author named, with the rest chosen from the data. */
export async function completeOffer(named: Partial<Offer>, index: SearchIndex): Promise<Offer> {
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

/** An offer without the controls that a back end lacks. `whole` is its answer to that offer. */
export function supportedOffer(offer: Offer, named: Partial<Offer>, whole: SearchResult): Offer {
  if (!whole.supports) return offer;
  return {
    ...offer,
    facets: offer.facets.filter((field) => field in whole.facets),
    ranges: offer.ranges.filter((field) => field in whole.ranges),
    sorts: directed(named.sorts ?? whole.supports.sorts).filter(
      (sort) => sort !== 'relevance' && canSort(whole, sort),
    ),
  };
}
