/** Decoded XML that is not parsed yet, because its parser is fetched with the feed readers. */
export class XmlText {
  constructor(readonly xml: string) {}
}

/** A position in a text, as an editor would show it. */
export function positionOf(text: string, index: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at; (at = text.indexOf('\n', lineStart)) >= 0 && at < index; lineStart = at + 1) line++;
  return `line ${line}, column ${index - lineStart + 1}`;
}
