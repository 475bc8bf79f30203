/** Text with `{name}` placeholders, or one such text for each plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type MessageValues = Record<string, string | number>;

/**
 * Fills in a message. Numbers are written as `lang` writes them.
 *
 * @param own The message in `lang`, if there is one: the author's or a translation.
 */
export function formatMessage(
  english: Message,
  own: Message | undefined,
  values: MessageValues = {},
  lang?: string,
): string {
  let message = own ?? english;
  if (typeof message !== 'string') {
    const form = new Intl.PluralRules(own ? lang : 'en').select(Number(values.count));
    message = message[form] ?? message.other;
  }
  return message.replace(
    /{(\w+)}/g,
    (placeholder, name: string) => values[name]?.toLocaleString(lang) ?? placeholder,
  );
}
