/** English comes first, and so wins a tie. The names themselves are the runtime's. */
const LANGUAGES =
  'en de fr es it pt nl sv da nb fi pl cs sk sl hr hu ro tr ru uk bg sr el ca id et lv lt he ar hi bn'.split(
    ' ',
  );

/** From a name, in lower case and without dots, to its month, 1 to 12. */
export type MonthNames = Map<string, number>;

const cache = new Map<string, MonthNames>();

export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

function monthNames(lang: string): MonthNames {
  let names = cache.get(lang);
  if (names) return names;
  cache.set(lang, (names = new Map<string, number>()));
  for (const month of ['long', 'short'] as const) {
    // Many languages decline the month's name when a day stands beside it.
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(lang, {
        month,
        day,
        calendar: 'gregory',
        timeZone: 'UTC',
      });
      for (let at = 0; at < 12; at++) {
        const part = format
          .formatToParts(Date.UTC(2001, at, 15))
          .find(({ type }) => type === 'month');
        const name = wordsOf(part?.value ?? '').at(-1);
        if (!name) continue;
        names.set(name, at + 1);
        // Runtimes and generators differ on `Sep` and `Sept`.
        if (lang === 'en' && at === 8) names.set('sep', 9).set('sept', 9);
      }
    }
  }
  return names;
}

/**
 * The names of the languages that it takes to read these dates, best first. All the dates are
 * weighed together, since `listopad` is November in Polish and October in Croatian.
 */
export function monthNamesFor(dates: string[], lang = ''): MonthNames[] {
  const phrases = new Set(dates.map((date) => wordsOf(date).join(' ')));
  const sample = [...phrases].filter(Boolean).slice(0, 200).map(wordsOf);
  if (sample.length === 0) return [];
  const own = lang.slice(0, 2).toLowerCase();
  const found: { names: MonthNames; score: number }[] = [];
  for (const each of new Set([/^[a-z]{2}$/.test(own) ? own : 'en', ...LANGUAGES])) {
    const names = monthNames(each);
    const score = sample.filter((words) => words.some((word) => names.has(word))).length;
    if (score) found.push({ names, score });
    if (score === sample.length) break;
  }
  return found.sort((a, b) => b.score - a.score).map(({ names }) => names);
}
