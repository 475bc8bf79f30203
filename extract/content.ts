import { contains, type Span } from './text-buffer.js';
import type { Heading } from './headings.js';
import type { Region, PageScan } from './scan.js';

export interface Section {
  /** Empty if no link can reach the heading. */
  anchor: string;
  title: string;
  content: string;
}

/** A heading that is longer than this is missing its end tag. */
const MAX_HEADING_LENGTH = 1000;

/** Where nothing marks the content, up to this much text above the title is the site's banner. */
const MAX_BANNER_LENGTH = 300;

/** Drops nested spans. They are sorted by start, so each can only be inside the last one kept. */
function outermost<Item extends Span>(spans: Item[]): Item[] {
  const kept: Item[] = [];
  for (const span of spans) {
    if (kept.length === 0 || !contains(kept.at(-1)!, span)) kept.push(span);
  }
  return kept;
}

/** Gives a test of whether a span is inside one of `outer`. All spans must come in order. */
function isWithin(outer: Span[]): (span: Span) => boolean {
  let at = 0;
  return (span) => {
    while (at < outer.length && outer[at].to <= span.from) at++;
    return at < outer.length && contains(outer[at], span);
  };
}

/** The main content of a page: its text without the boilerplate that the site's pages share. */
export class MainContent {
  /** The kind of region that holds the content, or `page` if nothing marks it. */
  readonly foundBy: Region['kind'] | 'page';
  readonly headings: Heading[];
  readonly regions: Region[];
  readonly #parts: Span[];

  constructor(private readonly scan: PageScan) {
    [this.foundBy, this.#parts] = this.#findContent();
    const boilerplate = this.#findBoilerplate();
    for (const { from, to } of boilerplate) scan.buffer.erase(from, to);

    const inContent = <Item extends Span>(items: Item[]): Item[] => {
      const isInBoilerplate = isWithin(boilerplate);
      return items.filter(isWithin(this.#parts)).filter((item) => !isInBoilerplate(item));
    };
    this.regions = inContent(scan.regions);
    this.headings = inContent(scan.headings).filter(
      ({ title }) => title && title.length <= MAX_HEADING_LENGTH,
    );
  }

  #outermost(kind: Region['kind']): Region[] {
    return outermost(this.scan.regions.filter((region) => region.kind === kind));
  }

  #findContent(): [MainContent['foundBy'], Span[]] {
    const { buffer } = this.scan;
    for (const kind of ['selected', 'pagefind', 'main'] as const) {
      const parts = this.#outermost(kind);
      const isEmpty = kind === 'main' && !parts.some(({ from, to }) => buffer.text(from, to));
      if (parts.length > 0 && !isEmpty) return [kind, parts];
    }
    // A lone article, or a block named "content", is trusted only if it has most of the text.
    for (const kind of ['article', 'named'] as const) {
      const parts = this.#outermost(kind);
      if (parts.length === 1 && parts[0].nonLinkChars > buffer.nonLinkChars / 2)
        return [kind, parts];
    }
    return ['page', [{ from: 0, to: buffer.position, nonLinkChars: buffer.nonLinkChars }]];
  }

  /** A class such as `has-sidebar` can mislead, so a block with most of the text is kept. */
  #findBoilerplate(): Span[] {
    if (this.foundBy === 'selected' || this.foundBy === 'pagefind') return [];
    const nonLinkChars = this.#parts.reduce((sum, part) => sum + part.nonLinkChars, 0);
    const articles = this.#outermost('article');
    // A block beside a lone article is never the content, however short the article is.
    const article = articles.length === 1 ? articles[0] : undefined;
    const holdsContent = (region: Region): boolean =>
      region.nonLinkChars > nonLinkChars / 2 &&
      (!article || contains(region, article) || contains(article, region));
    return outermost(
      this.scan.regions
        .filter(isWithin(this.#parts))
        .filter((region) => region.kind === 'boilerplate' && !holdsContent(region)),
    );
  }

  /** Splits the text at its headings. The heading that is the page's title is left out. */
  split(title?: string): { content: string; sections: Section[] } {
    const { buffer } = this.scan;
    let start = this.#parts[0].from;
    let end = start;
    for (const part of this.#parts) {
      buffer.erase(end, part.from);
      end = part.to;
    }

    const titleAt = this.headings.slice(0, 2).findIndex((heading) => heading.title === title);
    const heading = titleAt < 0 ? undefined : this.headings[titleAt];
    if (heading) {
      const isBanner =
        this.foundBy === 'page' && buffer.text(0, heading.from).length <= MAX_BANNER_LENGTH;
      if (isBanner) start = heading.to;
      buffer.erase(heading.from, heading.to);
    }

    const headings = outermost(this.headings.slice(titleAt + 1));
    return {
      content: buffer.text(start, headings[0]?.from ?? end),
      sections: headings.map(({ anchor = '', title, to }, at) => ({
        anchor,
        title,
        content: buffer.text(to, headings[at + 1]?.from ?? end),
      })),
    };
  }
}
