type Decode = (entity: string) => string;

/** Undefined in a worker, in Node, and on a page that demands Trusted Types. */
function browserDecoder(): Decode | undefined {
  const known = new Map<string, string>();
  const read: Decode = (entity) => {
    const text = new globalThis.DOMParser()
      .parseFromString(`.${entity}`, 'text/html')
      .body.textContent.slice(1);
    // HTML also reads a known name at the start of an unknown one, as in `&notice;`.
    return text.length > 1 && text.endsWith(';') ? entity : text;
  };
  try {
    read('&amp;');
  } catch {
    return undefined;
  }
  return (entity) => known.get(entity) ?? known.set(entity, read(entity)).get(entity)!;
}

/** Decodes any one entity. The table of them weighs 20 kB, so a browser's own is used if it can be. */
export async function loadDecoder(): Promise<Decode> {
  return browserDecoder() ?? (await import('./entity-table.js')).decodeEntity;
}
