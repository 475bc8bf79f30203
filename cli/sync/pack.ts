/** Splits items, in order, into groups that are limited in total size and in count. */
export function pack<Item>(
  items: Iterable<Item>,
  sizeOfItem: (item: Item) => number,
  maxSize: number,
  maxCount = Infinity,
): Item[][] {
  const groups: Item[][] = [];
  let remaining = -1;
  for (const item of items) {
    const size = sizeOfItem(item);
    if (size > remaining || groups.at(-1)?.length === maxCount) {
      groups.push([]);
      remaining = maxSize;
    }
    groups.at(-1)!.push(item);
    remaining -= size;
  }
  return groups;
}
