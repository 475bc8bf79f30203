/** A range of chunks in a `TextBuffer`. */
export interface Span {
  from: number;
  to: number;
  /** How many of its characters are outside links. Content has many, and navigation few. */
  nonLinkChars: number;
}

export const collapseSpaces = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

export const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** A page's text in reading order. It is kept in chunks, so that a span can be removed later. */
export class TextBuffer {
  readonly #chunks: string[] = [];
  #nonLinkChars = 0;

  get position(): number {
    return this.#chunks.length;
  }

  get nonLinkChars(): number {
    return this.#nonLinkChars;
  }

  add(text: string, nonLinkChars = 0): void {
    this.#chunks.push(text);
    this.#nonLinkChars += nonLinkChars;
  }

  /** Starts a span, which `end` completes. */
  begin(): Span {
    return { from: this.position, to: this.position, nonLinkChars: this.#nonLinkChars };
  }

  end(span: Span): void {
    span.to = this.position;
    span.nonLinkChars = this.#nonLinkChars - span.nonLinkChars;
  }

  /** Removes a span that is at the end of the buffer. */
  truncate({ from, nonLinkChars }: Span): void {
    this.#chunks.length = from;
    this.#nonLinkChars -= nonLinkChars;
  }

  /** Replaces a span with spaces, so that every position stays valid. */
  erase(from: number, to: number): void {
    this.#chunks.fill(' ', from, to);
  }

  text(from: number, to: number): string {
    return collapseSpaces(this.#chunks.slice(from, to).join(''));
  }
}
