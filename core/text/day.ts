export const DAY_MS = 86_400_000;

/** The days since 1970 of a real `YYYY-MM-DD`, else NaN. */
export function dayNumber(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !isNaN(time) && new Date(time).toISOString().startsWith(text) ? time / DAY_MS : NaN;
}

export const dayText = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);
