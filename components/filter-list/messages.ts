import type { Message } from '../shared/messages.js';

/** Every string of `<filter-list>`. The `messages` attribute replaces any of them. */
export const english = {
  search: 'Search',
  loading: 'Loading…',
  error: 'The list could not be loaded.',
  retry: 'Try again',
  results: 'Results',
  count: { one: '{count} result', other: '{count} results' },
  closest: {
    one: 'No exact match. {count} is close.',
    other: 'No exact match. {count} are close.',
  },
  empty: 'No results',
  emptyTitle: 'Nothing matches',
  emptyHint: 'Remove a filter to see more.',
  untitled: 'Untitled',
  title: 'Title',
  yes: 'Yes',
  no: 'No',

  filters: 'Filters',
  activeFilters: 'Active filters',
  close: 'Close',
  showResults: { one: 'Show {count} result', other: 'Show {count} results' },
  searchFacet: 'Search {label}',
  noValues: 'No matches',
  showMore: 'Show more',
  showFewer: 'Show fewer',
  min: 'Minimum',
  max: 'Maximum',
  from: 'from {min}',
  upTo: 'up to {max}',
  between: '{min} – {max}',
  labelled: '{label}: {value}',
  remove: 'Remove {filter}',
  clearAll: 'Clear all',

  sort: 'Sort by',
  relevance: 'Relevance',
  ascending: 'ascending',
  descending: 'descending',
  textAscending: 'A to Z',
  textDescending: 'Z to A',
  numberAscending: 'low to high',
  numberDescending: 'high to low',
  dateAscending: 'oldest first',
  dateDescending: 'newest first',

  pages: 'Pages',
  page: 'Page {page}',
  pageOf: 'Page {page} of {pages}',
  previous: 'Previous page',
  next: 'Next page',
} satisfies Record<string, Message>;

export type MessageKey = keyof typeof english;
