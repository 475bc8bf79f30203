const ENTITY = /&(?:#(\d+|x[\da-f]+)|([a-z][a-z\d]{1,31}));/gi;

/** XML's own entities, and those that Markdown renderers write. */
const COMMON = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', hellip: '…', copy: '©' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
    ...{ ndash: '–', mdash: '—' },
  }),
);

/** Whether `&#code;` is that very code point. HTML remaps control codes and surrogates. */
const isOrdinary = (code: number): boolean =>
  (code > 8 && code < 128) || (code > 159 && code < 0xd800) || (code > 0xdfff && code < 0x110000);

function decodeCommon(digits?: string, name = ''): string | undefined {
  const code = Number(`0${digits}`);
  return isOrdinary(code) ? String.fromCodePoint(code) : COMMON.get(name);
}

/** Whether a text has an entity that only the full table can decode. */
export function hasRareEntity(text: string): boolean {
  if (!text.includes('&')) return false;
  for (const [, digits, name] of text.matchAll(ENTITY)) {
    if (decodeCommon(digits, name) === undefined) return true;
  }
  return false;
}

/** @param decodeRare Needed if `hasRareEntity` is true of the text. */
export function decodeEntities(text: string, decodeRare?: (entity: string) => string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    ENTITY,
    (entity, digits?: string, name?: string) =>
      decodeCommon(digits, name) ?? decodeRare?.(entity) ?? entity,
  );
}
