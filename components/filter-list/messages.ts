import { common, type Messages } from '../shared/messages.js';

/** Every string of `<filter-list>`. The `messages` attribute replaces any of them. */
export const english = {
  ...common,
  filterHint: 'Remove a filter to see more.',
  untitled: 'Untitled',
  title: 'Title',
  yes: 'Yes',
  no: 'No',
  quoted: '“{query}”',

  filters: 'Filters',
  activeFilters: 'Active filters',
  showResults: { one: 'Show {count} result', other: 'Show {count} results' },
  searchFacet: 'Search {label}',
  noValues: 'No matches',
  showFewer: 'Show fewer',
  min: 'Minimum',
  max: 'Maximum',
  earliest: 'From',
  latest: 'To',
  from: 'from {min}',
  upTo: 'up to {max}',
  since: 'from {min}',
  until: 'up to {max}',
  between: '{min} – {max}',
  labelled: '{label}: {value}',
  remove: 'Remove {filter}',
  clearAll: 'Clear all',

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
} satisfies Messages;

export type MessageKey = keyof typeof english;
