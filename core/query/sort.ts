export interface SortOrder {
  field: string;
  direction: 'asc' | 'desc';
}

/** Reads `field:asc` or `field:desc`. Anything else, `relevance` included, gives undefined. */
export function parseSort(sort: string): SortOrder | undefined {
  const [, field, direction] = /^(.+):(asc|desc)$/is.exec(sort) ?? [];
  return field ? { field, direction: direction.toLowerCase() as 'asc' | 'desc' } : undefined;
}
