/** Gathers items, in order, into runs of at most `room` in size and `count` in number. */
export function pack<Item>(
  items: Iterable<Item>,
  sizeOfItem: (item: Item) => number,
  room: number,
  count = Infinity,
): Item[][] {
  const runs: Item[][] = [];
  let left = -1;
  for (const item of items) {
    const size = sizeOfItem(item);
    if (size > left || runs.at(-1)?.length === count) {
      runs.push([]);
      left = room;
    }
    runs.at(-1)!.push(item);
    left -= size;
  }
  return runs;
}
