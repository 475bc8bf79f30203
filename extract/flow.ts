/** A stretch of the text. `prose` counts its characters outside links. */
export interface Span {
  from: number;
  to: number;
  prose: number;
}

export const collapseSpaces = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

export const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** A page's text in reading order, as pieces, so that a part can be named now and cut later. */
export class Flow {
  readonly #pieces: string[] = [];
  #prose = 0;

  get position(): number {
    return this.#pieces.length;
  }

  get prose(): number {
    return this.#prose;
  }

  add(text: string, prose = 0): void {
    this.#pieces.push(text);
    this.#prose += prose;
  }

  /** Starts a span, which `end` completes. */
  begin(): Span {
    return { from: this.position, to: this.position, prose: this.#prose };
  }

  end(span: Span): Span {
    span.to = this.position;
    span.prose = this.#prose - span.prose;
    return span;
  }

  /** Takes back the span that has just ended. */
  retract({ from, prose }: Span): void {
    this.#pieces.length = from;
    this.#prose -= prose;
  }

  /** Blanks a span, and keeps every position valid. */
  erase({ from, to }: Span): void {
    this.#pieces.fill(' ', from, to);
  }

  text(from: number, to: number): string {
    return collapseSpaces(this.#pieces.slice(from, to).join(''));
  }
}
