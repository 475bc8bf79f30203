import type { Message, MessageValues } from '../shared/messages.js';

export const english = {
  search: 'Search',
  clear: 'Clear',
  close: 'Close',
  list: 'Search results',
  loading: 'Searching…',
  results: { one: '{count} result', other: '{count} results' },
  relaxed: 'Nothing has every word. These come closest.',
  empty: 'No results for “{query}”',
  emptyHint: 'Check the spelling, or try fewer words.',
  error: 'Search is not available',
  retry: 'Try again',
  more: 'Show more',
  section: 'Section',
  allSections: 'All sections',
  sort: 'Sort by',
  relevance: 'Best match',
  newest: 'Newest',
  oldest: 'Oldest',
} satisfies Record<string, Message>;

export type MessageKey = keyof typeof english;

export type Translate = (key: MessageKey, values?: MessageValues) => string;
