/** The first index in `from..to` whose value is at least `target`, or `to`. */
export function lowerBound(
  values: ArrayLike<number>,
  target: number,
  from = 0,
  to = values.length,
): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < target) from = middle + 1;
    else to = middle;
  }
  return from;
}
