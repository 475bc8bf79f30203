import type { TextBuffer, Span } from './text-buffer.js';
import type { Tag } from './tag.js';

export interface Heading extends Span {
  name: string;
  title: string;
  anchor?: string;
}

/** How much text, such as a badge, may come between the start of a section and its heading. */
const MAX_LEAD_IN = 60;

export const isHeading = ({ name, id }: Tag): boolean =>
  name.length === 2 && (name === 'dt' ? !!id : /^h[1-6]$/.test(name));

/** Finds the id that links to each heading. Generators put it on, in, around or before it. */
export class AnchorFinder {
  /** The open blocks that have an id and no heading yet, outermost first. */
  #blocks: { id: string; nonLinkChars: number; depth: number }[] = [];
  /** The id of the last inline element, until text follows it. */
  #precedingId?: string;
  #heading?: Heading;
  /** The id on or inside the open heading. */
  #headingId?: string;

  constructor(private readonly buffer: TextBuffer) {}

  get isInHeading(): boolean {
    return this.#heading !== undefined;
  }

  open(tag: Tag, depth: number): void {
    const id = tag.id || (tag.name === 'a' && !tag.href ? tag.attributes.name : undefined);
    if (!id) return;
    // The id of a footnote reference is only for the link back from the note.
    if (this.#heading) this.#headingId ??= /^fnref/.test(id) ? undefined : id;
    else if (tag.isBlock) this.#blocks.push({ id, nonLinkChars: this.buffer.nonLinkChars, depth });
    else this.#precedingId = id;
  }

  close(depth: number): void {
    if (this.#blocks.at(-1)?.depth === depth) this.#blocks.pop();
  }

  onText(): void {
    this.#precedingId = undefined;
  }

  begin({ name, id }: Tag): Heading {
    const block = this.#blocks.at(-1);
    const blockId =
      block && this.buffer.nonLinkChars - block.nonLinkChars <= MAX_LEAD_IN ? block.id : undefined;
    this.#blocks = [];
    this.#headingId = id || undefined;
    const { from, to, nonLinkChars } = this.buffer.begin();
    this.#heading = {
      from,
      to,
      nonLinkChars,
      name,
      title: '',
      anchor: blockId ?? this.#precedingId,
    };
    return this.#heading;
  }

  end(heading: Heading): void {
    this.buffer.end(heading);
    heading.title = this.buffer.text(heading.from, heading.to);
    if (heading !== this.#heading) return;
    heading.anchor = this.#headingId ?? heading.anchor;
    this.#heading = undefined;
  }
}
