import type { Column } from '../../facets/column.js';
import {
  blankColumn,
  intersect,
  pageSetsOf,
  setOfPages,
  type PageSet,
} from '../../facets/filter.js';
import { selectedValues, splitExcluded } from '../../facets/values.js';
import type { Boost, Filters, Value } from '../../types.js';
import type { RuleContext } from './context.js';
import { isUrlField } from './rules.js';

async function urlSets(filter: Filters[string], context: RuleContext): Promise<PageSet[]> {
  const { size, warnings } = context;
  const [rest, excluded] = splitExcluded(filter);
  const selected = selectedValues(rest);
  if (selected.length + excluded.length === 0) return [];
  const lookup = await context.urls();

  function flagsOf(urls: Value[]): Uint8Array {
    const flags = new Uint8Array(size);
    for (const url of urls.map(String)) {
      const pages = url.endsWith('*') ? lookup?.pagesUnder(url.slice(0, -1)) : lookup?.pagesAt(url);
      if (pages?.length === 0) warnings.push(`A boost names ${url}, but no page is there.`);
      for (const page of pages ?? []) flags[page] = 1;
    }
    return flags;
  }
  const [isIn, isOut] = [selected, excluded].map(flagsOf);
  return [setOfPages(isIn.map((flag, page) => +((flag || !selected.length) && !isOut[page])))];
}

async function pagesWhere(where: Filters, context: RuleContext): Promise<ArrayLike<number>> {
  const { size, columns, warnings } = context;
  async function columnOf(field: string): Promise<Column> {
    const column = await columns(field);
    warnings.push(
      ...(column?.warnings ?? [`A boost names "${field}", but no record has such a field.`]),
    );
    return column ?? blankColumn(size);
  }
  const sets = await Promise.all(
    Object.entries(where).map(async ([field, filter]) =>
      isUrlField(field)
        ? urlSets(filter, context)
        : pageSetsOf(field, filter, await columnOf(field)),
    ),
  );
  return intersect(
    new Uint32Array(size).map((_, page) => page),
    sets.flat(),
  );
}

/** By page, the product of the boosts that hold for it. Undefined if there are no boosts. */
export async function boostFactors(
  boosts: Boost[],
  context: RuleContext,
): Promise<Float64Array | undefined> {
  if (boosts.length === 0) return undefined;
  const factors = new Float64Array(context.size).fill(1);
  const boosted = await Promise.all(boosts.map(({ where }) => pagesWhere(where, context)));
  boosted.forEach((pages, at) => {
    for (let i = 0; i < pages.length; i++) factors[pages[i]] *= boosts[at].by;
  });
  return factors;
}
