import type { Flow, Span } from './flow.js';
import type { Tag } from './tag.js';

export interface Heading extends Span {
  name: string;
  title: string;
  anchor?: string;
}

/** A badge or a version may come between the start of a section and its heading. */
const MAX_LEAD_IN = 60;

export const isHeading = ({ name, id }: Tag): boolean =>
  name.length === 2 && (name === 'dt' ? !!id : /^h[1-6]$/.test(name));

/** Finds the id that leads to each heading. Generators put it on, in, around or before it. */
export class Anchors {
  /** The open blocks that have an id and no heading yet, outermost first. */
  #blocks: { id: string; prose: number; depth: number }[] = [];
  /** The latest id, until text follows it. */
  #latest?: string;
  #heading?: Heading;
  #own?: string;

  constructor(private readonly flow: Flow) {}

  get isInHeading(): boolean {
    return this.#heading !== undefined;
  }

  open(tag: Tag, depth: number): void {
    const id = tag.id || (tag.name === 'a' && !tag.href ? tag.attributes.name : undefined);
    if (!id) return;
    // A footnote's mark has an id too, but only for the way back from the note.
    if (this.#heading) this.#own ??= /^fnref/.test(id) ? undefined : id;
    else if (tag.isBlock) this.#blocks.push({ id, prose: this.flow.prose, depth });
    else this.#latest = id;
  }

  close(depth: number): void {
    if (this.#blocks.at(-1)?.depth === depth) this.#blocks.pop();
  }

  sawText(): void {
    this.#latest = undefined;
  }

  begin({ name, id }: Tag): Heading {
    const block = this.#blocks.at(-1);
    const around = block && this.flow.prose - block.prose <= MAX_LEAD_IN ? block.id : undefined;
    this.#blocks = [];
    this.#own = id || undefined;
    const { from, to, prose } = this.flow.begin();
    this.#heading = { from, to, prose, name, title: '', anchor: around ?? this.#latest };
    return this.#heading;
  }

  end(heading: Heading): void {
    this.flow.end(heading);
    heading.title = this.flow.text(heading.from, heading.to);
    if (heading !== this.#heading) return;
    heading.anchor = this.#own ?? heading.anchor;
    this.#heading = undefined;
  }
}
