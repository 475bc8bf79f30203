import type { FieldSummary, Role, Value } from '../types.js';

/** Stands between the values of a list, or the sections of a page, so no phrase spans two. */
export const BREAK = '\u001f';

/** The fields that every collection has, by their place in `Collection.fields` and `Page.texts`. */
export const TITLE = 0;
export const HEADINGS = 1;
export const SUMMARY = 2;
export const CONTENT = 3;

export interface TextField {
  /** What `field:word` may call it, in lower case: its role and the key that it was read from. */
  names: string[];
  /** The weight from the options. Without one, the ranker chooses by `role`. */
  weight?: number;
  role?: Role | 'headings';
  search: boolean;
  /** If false, the text may be searched but is never shown. */
  store: boolean;
}

/** One possible hit: a record, or the records of one page grouped together. All text is plain. */
export interface Page {
  url: string;
  /** One text for each of `Collection.fields`, `''` where there is none. */
  texts: string[];
  /**
   * For a page with sections, the URL of each. `texts[HEADINGS]` and `texts[CONTENT]` then hold
   * exactly as many parts, joined by `BREAK`; an introduction has the page's URL and no heading.
   */
  sectionUrls?: string[];
  record: Record<string, unknown>;
  /** The calendar day, as `YYYY-MM-DD`. */
  date?: string;
  tags: string[];
  section?: string;
  image?: string;
}

/** How the distinct values of a field are ordered and bounded. */
export interface Scale {
  /** What most of the values are. */
  type: FieldSummary['type'];
  /**
   * For each value its number, or NaN. A date is its days since 1970 as written, whatever its
   * time zone, with the time of day as the fraction.
   */
  numbers: Float64Array;
  /** Set for text that sorts as versions do. */
  hasVersions?: boolean;
  warnings: string[];
}

/** One field of every page, for filters, facets and sorting. */
export interface FieldReader {
  /** A page's values: lists flattened, text trimmed and decoded, missing values left out. */
  valuesOf(page: number): readonly Value[];
  scaleOf(distinctValues: readonly Value[]): Promise<Scale>;
}

export interface Attribute {
  name: string;
  role?: Role;
}

/** What the records of any source become, and all that an index is built from. */
export interface Collection {
  pages: Page[];
  /** Title, headings, summary and content, then the other fields that hold text. */
  fields: TextField[];
  /** The fields worth filtering or sorting by: all but URL, image, summary and content. */
  attributes: Attribute[];
  /** By role, key or dotted path, in any case. Undefined if no record has such a field. */
  reader(name: string): FieldReader | undefined;
  /** By page, the boost that its record sets. Unset if none sets one. */
  boosts?: number[];
  /** Whether a page is release notes, in which a mention is to count for less. */
  isDemoted(page: number): boolean;
  /** The language that the source or most of its records declare. */
  lang?: string;
  warnings: string[];
}
