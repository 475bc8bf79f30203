/**
 * Converts a list's search to and from URL parameters, without their prefix. Visitors bookmark
 * these, so every later release must still read them. docs/filter-list.md gives the format.
 */
import {
  isMatchAll,
  selectedValues,
  splitExcluded,
  withExcluded,
} from '../../core/facets/values.js';
import type { Filter, Filters } from '../../core/types.js';
import { isRange } from '../filters.js';
import { isSort } from '../options.js';
import type { Params, SavedSearch } from './sync.js';

const BOUND = String.raw`\d{4}-\d\d-\d\d|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
export const RANGE = new RegExp(`^(${BOUND})?\\.\\.(${BOUND})?$`);
const ALL = 'all:';
const LITERAL = 'is:';
const MAX_QUERY_LENGTH = 500;

/** A field that is called `page` becomes `_page`, `_page` becomes `__page`, and so on. */
const paramName = (field: string): string =>
  /^_*(q|sort|page)$/.test(field) ? `_${field}` : field;

/**
 * The parameter for the values that a field leaves out. A prefix such as `not:` would not do, since
 * in older links it is part of the value. If a field has this name, the field keeps it.
 */
function notParamName(field: string, fields: string[]): string {
  let name = `${field}.not`;
  while (fields.includes(name)) name += '_';
  return name;
}

function writeBound(bound: number | string | null | undefined): string {
  const text = String(bound ?? '').trim();
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  return day ?? (text && isFinite(+text) ? String(+text) : '');
}

function readBound(text?: string): number | string | undefined {
  if (!text) return undefined;
  if (isFinite(+text)) return +text;
  return new Date(text).toJSON()?.startsWith(text) ? text : undefined;
}

function writeChoice(filter: Filters[string]): string[] {
  if (isRange(filter)) {
    const range = `${writeBound(filter.min)}..${writeBound(filter.max)}`;
    return range === '..' ? [] : [range];
  }
  const values = selectedValues(filter).map(String).filter(Boolean);
  return values.map((text) => {
    if (isMatchAll(filter)) return ALL + text;
    const isAmbiguous = RANGE.test(text) || text.startsWith(ALL) || text.startsWith(LITERAL);
    return isAmbiguous ? LITERAL + text : text;
  });
}

const distinctValues = (texts: string[]): string[] =>
  [...new Set(texts)].filter((text) => text.trim());

function readChoice(texts: string[]): Filter | undefined {
  const range = RANGE.exec(texts[0]);
  if (range) {
    const [min, max] = [readBound(range[1]), readBound(range[2])];
    if (min === undefined && max === undefined) return undefined;
    return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
  }
  const present = distinctValues(texts.map((text) => text.replace(/^(all|is):/, '')));
  if (present.length === 0) return undefined;
  return texts[0].startsWith(ALL) ? { all: present } : present;
}

const filterOf = (filters: Filters, field: string): Filters[string] =>
  Object.hasOwn(filters, field) ? filters[field] : undefined;

/**
 * Every parameter that the list owns. A parameter has no values if it equals `initial`, and one
 * empty value if the visitor removed what `initial` has.
 */
export function toParams(state: SavedSearch, initial: SavedSearch, fields: string[]): Params {
  const entriesOf = ({ query, filters, sort, page }: SavedSearch): [string, string[]][] => [
    ['q', query ? [query] : []],
    ...fields.flatMap((field): [string, string[]][] => {
      const [chosen, excluded] = splitExcluded(filterOf(filters, field));
      return [
        [paramName(field), writeChoice(chosen)],
        [notParamName(field, fields), excluded.map(String)],
      ];
    }),
    ['sort', [sort]],
    ['page', [String(page)]],
  ];
  const defaults = entriesOf({ ...initial, page: 1 });
  return Object.fromEntries(
    entriesOf(state).map(([name, values], at) => {
      const isDefault = JSON.stringify(values) === JSON.stringify(defaults[at][1]);
      return [name, isDefault ? [] : values.length > 0 ? values : ['']];
    }),
  );
}

/** Applies the parameters to `state`. A value that cannot be understood is ignored. */
export function fromParams(
  valuesOf: (name: string) => string[],
  state: SavedSearch,
  fields: string[],
): SavedSearch {
  const [[query], [sort], [page]] = ['q', 'sort', 'page'].map(valuesOf);
  const filters = new Map(Object.entries(state.filters));
  for (const field of fields) {
    const texts = valuesOf(paramName(field));
    const notTexts = valuesOf(notParamName(field, fields));
    if (texts.length + notTexts.length === 0) continue;
    const [chosen, excluded] = splitExcluded(filters.get(field));
    const filter = withExcluded(
      texts.length > 0 ? readChoice(texts) : chosen,
      notTexts.length > 0 ? distinctValues(notTexts) : excluded,
    );
    if (filter === undefined) filters.delete(field);
    else filters.set(field, filter);
  }
  return {
    query: query?.slice(0, MAX_QUERY_LENGTH) ?? state.query,
    filters: Object.fromEntries(filters),
    sort: isSort(sort) ? sort : state.sort,
    page: /^[1-9]\d{0,8}$/.test(page ?? '') ? +page : state.page,
  };
}
