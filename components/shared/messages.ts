/**
 * Text with `{name}` placeholders, or several such texts to choose from by `{count}`: under an
 * exact number, or under a plural category of `Intl.PluralRules`.
 */
export type Message = string | Partial<Record<Intl.LDMLPluralRule | number, string>>;

export type Messages<Key extends string = string> = Partial<Record<Key, Message>>;

export type MessageValues = Record<string, string | number>;

/** The strings that both elements have, in English. */
export const common = {
  search: 'Search',
  close: 'Close',
  loading: 'Loading…',
  list: 'Results',
  results: { one: '{count} result', other: '{count} results' },
  relaxed: 'Nothing has every word. These come closest.',
  corrected: 'Showing results for “{query}”',
  relaxedFor: 'Nothing has every word of “{query}”. These come closest.',
  asTyped: 'Search as typed',
  noResults: 'No results',
  error: 'Search is not available',
  errorHint: '{cause}',
  retry: 'Try again',
  showMore: 'Show more',
  sort: 'Sort by',
  relevance: 'Relevance',
  separator: ', ',
} satisfies Messages;

/**
 * Fills in a message. Numbers are written as `lang` writes them.
 *
 * @param key Unused here. The formatter of a translation, which has this signature, needs it.
 * @param localized The message in `lang`, if there is one.
 */
export function formatMessage(
  key: string,
  english: Message,
  localized: Message | undefined,
  values?: MessageValues,
  lang = 'en',
): string {
  const message = localized ?? english;
  const count = values?.count as number;
  const text =
    typeof message === 'string'
      ? message
      : (message[count] ??
        message[new Intl.PluralRules(localized ? lang : 'en').select(count)] ??
        message.other);
  return typeof text === 'string'
    ? text.replace(/{(\w+)}/g, (all, name: string) => values?.[name]?.toLocaleString(lang) ?? all)
    : formatMessage(key, english, undefined, values, lang);
}
