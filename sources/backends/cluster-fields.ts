import { DAY_MS } from '../../core/text/day.js';
import type { FieldSummary, Value } from '../../core/types.js';

/** The part of a cluster's reply that is about its fields. */
export interface Counts {
  nbHits: number;
  facets?: Record<string, Record<string, number>>;
  facets_stats?: Record<string, { min?: number; max?: number }>;
}

/** How many values of each field are asked for, to learn what the field holds. */
export const SAMPLED_VALUES = 100;

const DATE_NAME = /date|time|publish|created|updated|modified|lastmod/i;

/** A cluster can bound only numbers, so its dates are Unix times, in seconds or milliseconds. */
function millisecondsPerUnit(field: string, latest = 0): number | undefined {
  if (DATE_NAME.test(field) && latest > 1e8) return latest > 1e11 ? 1 : 1000;
}

/** The fields that a cluster can count, and their types, as its reply to an empty query shows. */
export class ClusterFields {
  readonly size: number;
  readonly facets: string[];
  readonly ranges: string[];
  readonly summaries: FieldSummary[];
  readonly #unfiltered: Counts;

  constructor(unfiltered: Counts) {
    this.#unfiltered = unfiltered;
    this.size = unfiltered.nbHits;
    this.facets = Object.keys(unfiltered.facets ?? {});
    this.ranges = this.facets.filter((field) => this.boundsOf(field, unfiltered));
    this.summaries = this.facets.map((name) => {
      const counts = Object.values(unfiltered.facets![name]);
      const type = this.#typeOf(name);
      const seen = counts.reduce((a, b) => a + b, 0);
      const role = name === 'tags' || name === 'categories' ? name : undefined;
      // A full list has been cut short, and some clusters list no values for a number.
      const isKnown = counts.length < SAMPLED_VALUES && (seen > 0 || !this.ranges.includes(name));
      if (!isKnown) return { name, role, type, filled: NaN, distinct: NaN };
      return {
        name,
        role,
        type,
        filled: Math.min(seen, unfiltered.nbHits),
        distinct: counts.length,
      };
    });
  }

  /** A cluster lists every value as text. These have their types back. */
  valuesOf(field: string, { facets }: Counts): { value: Value; count: number }[] {
    const type = this.#typeOf(field);
    const typed = (text: string): Value => {
      if (type === 'boolean') return text === 'true';
      return type !== 'text' && Number.isFinite(Number(text)) ? Number(text) : text;
    };
    return Object.entries(facets?.[field] ?? {}).map(([it, count]) => ({
      value: typed(it),
      count,
    }));
  }

  boundsOf(
    field: string,
    { nbHits, facets_stats }: Counts,
  ): { min: number | string; max: number | string } | undefined {
    const { min, max } = facets_stats?.[field] ?? {};
    if (!nbHits || min === undefined || max === undefined) return undefined;
    const unit = this.#unitOf(field);
    const dayOf = (time: number) => new Date(time * unit!).toISOString().slice(0, 10);
    return unit ? { min: dayOf(min), max: dayOf(max) } : { min, max };
  }

  /** A day as an upper bound stands for its last moment. */
  toNumber(field: string, bound: number | string, edge: 'min' | 'max'): number {
    if (typeof bound === 'number') return bound;
    const time = Date.parse(bound) + (edge === 'max' ? DAY_MS - 1 : 0);
    return Math.floor(time / (this.#unitOf(field) ?? 1000));
  }

  #unitOf(field: string): number | undefined {
    return millisecondsPerUnit(field, this.#unfiltered.facets_stats?.[field]?.max);
  }

  #typeOf(field: string): FieldSummary['type'] {
    if (this.ranges.includes(field)) return this.#unitOf(field) ? 'date' : 'number';
    const values = Object.keys(this.#unfiltered.facets![field]);
    return values.length && values.every((it) => /^(true|false)$/.test(it)) ? 'boolean' : 'text';
  }
}
