export type Edge = 'min' | 'max';
export type Bound = number | string;

/** The stops of a slider: round numbers, or days, months or years, as suits the span. */
export interface SliderScale {
  min: number;
  max: number;
  step: number;
  /** Where a bound lies on the slider; it may be between two stops. */
  positionOf(bound: Bound): number;
  /** A month or year stands for its first day at the lower edge, and its last at the upper. */
  boundAt(position: number, edge: Edge): Bound;
}

const DAY_MS = 864e5;
const MIN_STOPS = 30;

/** Rounds away floating-point error, as in 0.1 × 3. */
const round = (number: number): number => Number(number.toPrecision(12));

export function numberScale(min: number, max: number): SliderScale {
  const span = max - min;
  let step = span > 0 ? round(10 ** Math.floor(Math.log10(span / MIN_STOPS))) : 1;
  if (Number.isInteger(min) && Number.isInteger(max) && span > 2) step = Math.max(step, 1);
  return {
    min: round(Math.floor(round(min / step)) * step),
    max: round(Math.ceil(round(max / step)) * step),
    step,
    positionOf: Number,
    boundAt: (position) => position,
  };
}

export function dateScale(min: string, max: string): SliderScale {
  const days = (Date.parse(max) - Date.parse(min)) / DAY_MS;
  const monthsPerStop = days > 15 * 365 ? 12 : days > 365 ? 1 : 0;

  function positionOf(bound: Bound): number {
    const date = new Date(String(bound));
    if (!monthsPerStop) return date.getTime() / DAY_MS;
    return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / monthsPerStop);
  }

  function boundAt(position: number, edge: Edge): string {
    const date = new Date(monthsPerStop ? 0 : position * DAY_MS);
    // Day 0 of a month is the last day of the month before.
    const [stop, day] = edge === 'min' ? [position, 1] : [position + 1, 0];
    if (monthsPerStop) date.setUTCFullYear(0, stop * monthsPerStop, day);
    return date.toISOString().slice(0, 10);
  }

  return { min: positionOf(min), max: positionOf(max), step: 1, positionOf, boundAt };
}
