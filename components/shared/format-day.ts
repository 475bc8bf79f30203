/** A `YYYY-MM-DD` day as `lang` writes it: the same day in every time zone. */
export const formatDay = (day: string, lang?: string): string =>
  new Date(day).toLocaleDateString(lang, { dateStyle: 'medium', timeZone: 'UTC' });
