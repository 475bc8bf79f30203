const MINUTES_IN = { year: 525_600, month: 43_800, day: 1440, hour: 60, minute: 1 } as const;

export function ageOf(time: string): string {
  const minutes = (Date.now() - Date.parse(time)) / 60_000;
  const [unit, length] = Object.entries(MINUTES_IN).find(([, length]) => minutes >= length) ?? [];
  if (!length) return 'just now';
  const format = new Intl.RelativeTimeFormat('en');
  return format.format(-Math.floor(minutes / length), unit as keyof typeof MINUTES_IN);
}

/** The message to show the user for an error. */
export function errorMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'QuotaExceededError'
    ? 'There is not enough disk space. Free some, or remove a saved site, and try again.'
    : error.message;
}
