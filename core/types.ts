/** The public types of `sitesift/core`. */

/** A URL, parsed data, a file's bytes, an array of these to merge, or a back end. */
export type Source = string | URL | Uint8Array | object;

export type Mode = 'ranked' | 'substring' | 'fuzzy';

/** The roles that a record's keys can have. Any other name in `fields` is a field of your own. */
export type Role =
  'title' | 'url' | 'content' | 'summary' | 'tags' | 'categories' | 'section' | 'date' | 'image';

export interface FieldOptions {
  /** The key, or dotted path, that holds the value. The field's own name by default. */
  from?: string;
  /** How much a match counts, where the page's text counts 1. */
  weight?: number;
  /** Whether a query looks in this field. */
  search?: boolean;
  /** Whether hits carry the value. */
  store?: boolean;
  /** Whether the value is HTML or plain text. Told from the values by default. */
  format?: 'html' | 'text';
  /** Settles a date such as `03/04/2024`. */
  dateOrder?: 'dmy' | 'mdy';
  /** Settles a number such as `1,234`. */
  decimal?: '.' | ',';
}

/** By role or field name: its options, the key that holds it, or `false` to leave it out. */
export type Fields = Record<string, FieldOptions | string | false>;

/** Multiplies the scores of the records that `where` holds for. Below 1, it demotes them. */
export interface Boost {
  /** As a request's filters. `url` takes paths, and a path that ends in `*` stands for all that start so. */
  where: Filters;
  by: number;
}

/** Pages that come first for a query, whether or not they have its words. */
export interface Pin {
  /** Compared with the whole query, ignoring case, accents and extra spaces. */
  query: string | string[];
  urls: string[];
}

export interface IndexOptions {
  mode?: Mode;
  fields?: Fields;
  /** The language of the text, as a BCP 47 tag. It chooses the stemmer and the sort order. */
  lang?: string;
  /** Groups of words or phrases that stand for each other. */
  synonyms?: string[][];
  boosts?: Boost[];
  pins?: Pin[];
  /** Gently prefers newer pages. A number is the age in days at which the gain is halved. */
  recency?: boolean | number;
  /** Whether a mention counts for less in a page whose title says it is release notes. True by default. */
  demoteReleaseNotes?: boolean;
  /** Whether records of one page become one hit. True by default. */
  group?: boolean;
  /** The URL that data passed directly is served at. */
  baseUrl?: string | URL;
  /** Makes every request for the index, in place of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  signal?: AbortSignal;
}

export type Value = string | number | boolean;

/** Inclusive bounds: numbers, or days as `YYYY-MM-DD`. */
export interface RangeFilter {
  min?: number | string | null;
  max?: number | string | null;
}

/** Leaves values out, and keeps records that lack the field. The other keys narrow what is left. */
export interface NotFilter extends RangeFilter {
  not: Value[];
  any?: Value[];
  all?: Value[];
}

/** Any of a list of values, all of it, none of it, or a range. Values are compared as text, in any case. */
export type Filter = Value | Value[] | { all: Value[] } | NotFilter | RangeFilter;

export type Filters = Record<string, Filter | null | undefined>;

export interface SearchRequest {
  query?: string;
  filters?: Filters;
  /** The fields whose values to count. */
  facets?: string[];
  /** The number or date fields whose bounds and histogram to find. */
  ranges?: string[];
  /** `relevance`, `field:asc` or `field:desc`. */
  sort?: string;
  /** Starts at 1. A page past the end gives the last one. */
  page?: number;
  /** Hits per page, 10 by default. */
  limit?: number;
  signal?: AbortSignal;
}

/** A run of plain text, never HTML. */
export interface TextPart {
  text: string;
  match: boolean;
}

/** A part of a page that matches the query. */
export interface HitSection {
  url: string;
  title: string;
  titleParts: TextPart[];
}

export interface Hit {
  /** Safe to link to, or empty if the record has no such URL. */
  url: string;
  title: string;
  score: number;
  /** The record as the source gave it; for a page of several records, the first. */
  record: Record<string, unknown>;
  titleParts: TextPart[];
  /** The best passage. A cut is shown by `…` in a part that is not a match. */
  snippet: TextPart[];
  /** Best first. The page's introduction is not one. */
  sections: HitSection[];
  /** For a page with sections, where it matches best: its first section, or else the page itself. */
  matchUrl?: string;
  /** The calendar day, as `YYYY-MM-DD`. */
  date?: string;
  tags: string[];
  section?: string;
  /** Safe to use as an image's `src`. */
  image?: string;
  /** The words of the query that the page lacks, as typed or corrected. Only in `related`, or when `relaxed`. */
  missing?: string[];
}

/** A value such as `Fiction > Crime` is counted under `Fiction` too, which is listed as well. */
export interface FacetValue {
  value: Value;
  count: number;
  selected: boolean;
}

export interface FacetRange {
  type: 'number' | 'date';
  /** The bounds of the matches, as if this field's own filter were off; null if none has a value. */
  min: number | string | null;
  max: number | string | null;
  /** How many of those matches fall in each of equal steps from `min` to `max`. */
  histogram: number[];
}

/** What a back end can do. The elements offer no control for anything else. */
export interface Supports {
  /** The fields whose values it can count and filter by. */
  facets?: string[];
  /** The number and date fields that it can bound. */
  ranges?: string[];
  /** Its orders besides relevance, such as `date:desc`. */
  sorts?: string[];
  /** Whether it takes filters on other fields too. */
  otherFilters?: boolean;
}

export interface SearchResult {
  total: number;
  page: number;
  pages: number;
  hits: Hit[];
  /**
   * The best pages that lack a word. They fill the last page of a result in order of relevance up
   * to `limit`, and are not counted in `total` or `facets`.
   */
  related: Hit[];
  /** Most frequent first. Holds each value that some match has, and each selected one. */
  facets: Record<string, FacetValue[]>;
  ranges: Record<string, FacetRange>;
  /** True if nothing has every word, and these are the closest. */
  relaxed: boolean;
  /** Set if a word was taken for a misspelling. */
  correction?: {
    /** The query with the words that were searched for. */
    query: string;
    /** A query that searches for the words exactly as they were typed. */
    asTyped: string;
  };
  /** What was skipped or ambiguous, in the source or in the request. */
  warnings: string[];
  /** From a back end, all that it can do, with `relevance` among the sorts. A local index can do it all. */
  supports?: Required<Supports>;
}

export interface FieldSummary {
  /** The name to use in `filters`, `facets`, `ranges` and `sort`. */
  name: string;
  role?: Role;
  type: 'text' | 'number' | 'date' | 'boolean';
  /** How many records have a value, and how many different values there are. NaN if a back end does not tell. */
  filled: number;
  distinct: number;
}

export interface SearchIndex {
  /** How many hits an empty query has. */
  readonly size: number;
  search(request?: SearchRequest): Promise<SearchResult>;
  /** The fields that can be filtered and sorted by: all but URL, image, summary and content. */
  describe(): Promise<FieldSummary[]>;
}
