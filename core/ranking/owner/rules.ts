/** Checks and combines the options by which a site's owner steers the ranking. */
import { isText } from '../../data/checks.js';
import { isList, isRecord, keyId } from '../../data/keys.js';
import { blankColumn, pageSetsOf } from '../../facets/filter.js';
import { splitExcluded } from '../../facets/values.js';
import { refuse } from '../../records/options.js';
import { isFactor } from '../../records/page-boosts.js';
import type { Filter, IndexOptions } from '../../types.js';

export type RankingRules = Pick<IndexOptions, 'boosts' | 'pins' | 'recency'>;

export const isUrlField = (field: string): boolean => keyId(field) === 'url';

const isWords = (value: unknown): boolean => isText(value) && value.trim() !== '';
const isWordsList = (value: unknown): boolean =>
  isList(value) && value.length > 0 && value.every(isWords);

/** The items of a list of objects, each with the name that an error gives it. */
function itemsOf(option: string, list: unknown, keys: string[], example: string) {
  if (!isList(list)) refuse(option, `Give a list, such as [${example}].`);
  return Array.from(list, (item, at) => {
    const name = `${option}[${at}]`;
    if (!isRecord(item)) refuse(name, `Give an object, such as ${example}.`);
    const stray = Object.keys(item).find((key) => !keys.includes(key));
    if (stray !== undefined) refuse(`${name}.${stray}`, `Use ${keys.join(' and ')}.`);
    return { name, item };
  });
}

function checkWhere(option: string, where: unknown): void {
  if (!isRecord(where)) refuse(option, 'Give filters, such as { section: ["docs"] }.');
  for (const [field, filter] of Object.entries(where as Record<string, Filter>)) {
    try {
      pageSetsOf(field, filter, blankColumn(0));
    } catch (error) {
      refuse(option, (error as Error).message);
    }
    if (!isUrlField(field)) continue;
    const paths = splitExcluded(filter).flatMap((it) => it ?? []);
    if (!paths.every(isWords)) {
      refuse(`${option}.${field}`, 'Give paths, such as ["/about/", "/changelog/*"].');
    }
  }
}

/** @throws {SitesiftError} If one of the options is not valid. */
export function checkRules({ boosts, pins, recency }: RankingRules): void {
  const boost = '{ where: { section: ["docs"] }, by: 2 }';
  for (const { name, item } of itemsOf('boosts', boosts ?? [], ['where', 'by'], boost)) {
    checkWhere(`${name}.where`, item.where);
    if (!isFactor(item.by)) refuse(`${name}.by`, 'Give a number: 2 promotes, and 0.5 demotes.');
  }
  const pin = '{ query: "pricing", urls: ["/plans/"] }';
  for (const { name, item } of itemsOf('pins', pins ?? [], ['query', 'urls'], pin)) {
    if (!isWordsList([item.query].flat()))
      refuse(`${name}.query`, 'Give a query, or a list of them.');
    if (!isWordsList(item.urls)) refuse(`${name}.urls`, 'Give a list, such as ["/plans/"].');
  }
  if (typeof (recency ?? false) !== 'boolean' && !(isFactor(recency) && recency > 0)) {
    refuse('recency', 'Give true, false, or a half-life in days.');
  }
}

/**
 * Adds the page's own rules to those of its manifests. A boost that comes from several of them
 * counts once, since one config file may have made them all.
 */
export function mergeRules(own: RankingRules, stored: RankingRules[]): RankingRules {
  const all = [own, ...stored];
  const idOf = ({ where, by }: { where: object; by: number }) => JSON.stringify([where, by]);
  const boosts: RankingRules['boosts'] = [];
  for (const rules of all) {
    const known = new Set(boosts.map(idOf));
    boosts.push(...(rules.boosts ?? []).filter((boost) => !known.has(idOf(boost))));
  }
  return {
    boosts,
    pins: all.flatMap(({ pins }) => pins ?? []),
    recency: own.recency ?? stored.find(({ recency }) => recency)?.recency,
  };
}

/** The rules as JSON can hold them. A `Date` as a bound becomes its day. */
export function storedRules({ boosts, pins, recency }: RankingRules): RankingRules {
  function withDays(this: Record<string, unknown>, key: string, value: unknown): unknown {
    return this[key] instanceof Date ? String(value).slice(0, 10) : value;
  }
  return JSON.parse(JSON.stringify({ boosts, pins, recency }, withDays)) as RankingRules;
}
