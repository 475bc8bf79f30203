import { contains, type Span } from './flow.js';
import type { Heading } from './headings.js';
import type { Mark, Scan } from './scan.js';

export interface Section {
  /** Empty if no link can reach the heading. */
  anchor: string;
  title: string;
  content: string;
}

/** Longer than this, a heading has lost its end tag. */
const MAX_HEADING_LENGTH = 1000;

/** Where nothing marks the content, up to this much text above the title is the site's banner. */
const MAX_BANNER_LENGTH = 300;

/** Marks come in the order that they start, so each can only be inside the last one kept. */
function outermost<Item extends Span>(spans: Item[]): Item[] {
  const kept: Item[] = [];
  for (const span of spans) {
    if (kept.length === 0 || !contains(kept.at(-1)!, span)) kept.push(span);
  }
  return kept;
}

/** Tests spans that come in order against others that do not overlap, in one walk over both. */
function isWithin(outer: Span[]): (span: Span) => boolean {
  let at = 0;
  return (span) => {
    while (at < outer.length && outer[at].to <= span.from) at++;
    return at < outer.length && contains(outer[at], span);
  };
}

/** The parts of a page that are its own content, as against what every page of the site has. */
export class Content {
  /** What chose the parts: the site's author, the page's structure, or nothing. */
  readonly basis: Mark['kind'] | 'page';
  readonly headings: Heading[];
  readonly marks: Mark[];
  readonly #parts: Span[];

  constructor(private readonly scan: Scan) {
    [this.basis, this.#parts] = this.#choose();
    const surroundings = this.#surroundings();
    for (const span of surroundings) scan.flow.erase(span);

    const own = <Item extends Span>(items: Item[]): Item[] => {
      const isSurrounding = isWithin(surroundings);
      return items.filter(isWithin(this.#parts)).filter((item) => !isSurrounding(item));
    };
    this.marks = own(scan.marks);
    this.headings = own(scan.headings).filter(
      ({ title }) => title && title.length <= MAX_HEADING_LENGTH,
    );
  }

  #outermost(kind: Mark['kind']): Mark[] {
    return outermost(this.scan.marks.filter((mark) => mark.kind === kind));
  }

  #choose(): [Content['basis'], Span[]] {
    const { flow } = this.scan;
    for (const kind of ['selected', 'pagefind', 'main'] as const) {
      const parts = this.#outermost(kind);
      const isEmpty = kind === 'main' && !parts.some(({ from, to }) => flow.text(from, to));
      if (parts.length > 0 && !isEmpty) return [kind, parts];
    }
    // A lone article, or a block named "content", is trusted only if most of the prose is in it.
    for (const kind of ['article', 'named'] as const) {
      const parts = this.#outermost(kind);
      if (parts.length === 1 && parts[0].prose > flow.prose / 2) return [kind, parts];
    }
    return ['page', [{ from: 0, to: flow.position, prose: flow.prose }]];
  }

  /** A name can mislead, as `has-sidebar` does, so a block with most of the prose is kept. */
  #surroundings(): Span[] {
    if (this.basis === 'selected' || this.basis === 'pagefind') return [];
    const prose = this.#parts.reduce((sum, part) => sum + part.prose, 0);
    const articles = this.#outermost('article');
    // Beside a lone article, nothing is needed as the content, however short the article is.
    const article = articles.length === 1 ? articles[0] : undefined;
    const isNeeded = (mark: Mark): boolean =>
      mark.prose > prose / 2 && (!article || contains(mark, article) || contains(article, mark));
    return outermost(
      this.scan.marks
        .filter(isWithin(this.#parts))
        .filter((mark) => mark.kind === 'surrounding' && !isNeeded(mark)),
    );
  }

  /** The text before the first heading, and after each. The title's heading is in neither. */
  split(title?: string): { content: string; sections: Section[] } {
    const { flow } = this.scan;
    let start = this.#parts[0].from;
    let end = start;
    for (const part of this.#parts) {
      flow.erase({ from: end, to: part.from, prose: 0 });
      end = part.to;
    }

    const titleAt = this.headings.slice(0, 2).findIndex((heading) => heading.title === title);
    const heading = titleAt < 0 ? undefined : this.headings[titleAt];
    if (heading) {
      const isBanner =
        this.basis === 'page' && flow.text(0, heading.from).length <= MAX_BANNER_LENGTH;
      if (isBanner) start = heading.to;
      flow.erase(heading);
    }

    const headings = outermost(this.headings.slice(titleAt + 1));
    return {
      content: flow.text(start, headings[0]?.from ?? end),
      sections: headings.map(({ anchor = '', title, to }, at) => ({
        anchor,
        title,
        content: flow.text(to, headings[at + 1]?.from ?? end),
      })),
    };
  }
}
