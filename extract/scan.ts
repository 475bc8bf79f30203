import { Parser, type Handler } from 'htmlparser2';
import { SitesiftError } from '../core/errors.js';
import { isInlineTag } from '../core/html/inline.js';
import {
  contentClaim,
  INERT,
  isFurniture,
  ornamentText,
  pictureOf,
  seemsSurrounding,
} from './elements.js';
import { Facts, noteLinkedData, noteMeta, refusalIn } from './facts.js';
import { Flow, type Span } from './flow.js';
import { Anchors, isHeading, type Heading } from './headings.js';
import { ignoreLevel, PAGEFIND_VALUES, readCaptures } from './pagefind.js';
import type { Selection } from './selectors.js';
import { Tag, type Attributes } from './tag.js';

/** The parser takes time in proportion to the depth for each tag. Browsers stop at 512. */
const MAX_DEPTH = 10_000;

/** A stretch of the page that may matter once the whole of it is known. */
export interface Mark extends Span {
  kind: 'selected' | 'pagefind' | 'main' | 'article' | 'named' | 'surrounding' | 'img' | 'time';
  value?: string;
}

const isLandmark = ({ kind }: Mark): boolean =>
  kind === 'selected' || kind === 'pagefind' || kind === 'main';

/** One pass over a page, which builds no tree. It keeps the text, and notes on parts of it. */
export class Scan implements Partial<Handler> {
  readonly flow = new Flow();
  readonly marks: Mark[] = [];
  readonly headings: Heading[] = [];
  /** From `<meta>` and the like. Keys of the scan's own are in angle brackets. */
  readonly facts = new Facts();
  readonly pagefind = PAGEFIND_VALUES.map(() => new Facts());
  readonly selected = new Facts();

  readonly #anchors = new Anchors(this.flow);
  readonly #parser: Parser = new Parser(this);
  /** What to do at the end of open elements, innermost last. */
  readonly #endings: { depth: number; run: () => void }[] = [];
  #depth = 0;
  /** How many open elements are of each kind. */
  #inside = { inert: 0, excluded: 0, link: 0, content: 0, article: 0 };
  #linkEnd = -1;

  constructor(
    html: string,
    private readonly selection?: Selection,
  ) {
    this.#parser.end(html);
  }

  onopentag(name: string, attributes: Attributes): void {
    if (++this.#depth > MAX_DEPTH) {
      throw new SitesiftError(
        'limit',
        `Its elements are nested more than ${MAX_DEPTH} deep. Look for a missing end tag.`,
      );
    }
    const selected = this.selection?.open(name, attributes);
    if (this.#inside.inert) return;

    const tag = new Tag(name, attributes);
    // Two links with nothing between them are set apart by styles.
    if (tag.isBlock || (name === 'a' && this.#linkEnd === this.flow.position)) this.flow.add(' ');
    if (name === 'a') this.#inside.link++;

    // Endings run in reverse, so the element's text is still there for those added after this.
    const ignored = tag.hasPagefind ? ignoreLevel(attributes) : undefined;
    const isInert = INERT.has(name);
    if (isInert) this.#count('inert');
    if (ignored === 'all') this.#count('excluded');
    this.#dropIfNotText(tag, isInert || !!ignored || !!selected?.isIgnored);

    if (selected?.isContent) this.#markContent('selected');
    if (tag.hasPagefind && 'data-pagefind-body' in attributes) this.#markContent('pagefind');
    if (isHeading(tag)) this.#readHeading(tag);
    else this.#anchors.open(tag, this.#depth);
    if (tag.isBlock && !this.#anchors.isInHeading) this.#markBlock(tag);

    if (selected)
      for (const [key, value] of selected.values) this.#capture(this.selected, key, value);
    if (this.#inside.excluded) return;
    if (tag.hasPagefind) this.#readPagefind(attributes);
    this.#readFacts(tag);
  }

  ontext(text: string): void {
    const length = this.#inside.inert ? 0 : text.trim().length;
    if (length) this.#anchors.sawText();
    this.flow.add(text, this.#inside.link ? 0 : length);
  }

  onclosetag(name: string): void {
    // A tag that the end of the file cuts off is closed without having been opened.
    if (this.#depth === 0) return;
    while (this.#endings.at(-1)?.depth === this.#depth) this.#endings.pop()!.run();
    this.#anchors.close(this.#depth--);
    this.selection?.close();
    if (this.#inside.inert) return;
    if (name === 'a') {
      this.#inside.link--;
      this.#linkEnd = this.flow.position;
    } else if (!isInlineTag(name)) this.flow.add(' ');
  }

  #atEnd(run: () => void): void {
    this.#endings.push({ depth: this.#depth, run });
  }

  #count(kind: 'inert' | 'excluded' | 'content' | 'article'): void {
    this.#inside[kind]++;
    this.#atEnd(() => this.#inside[kind]--);
  }

  #withText(use: (text: string) => void): void {
    const from = this.flow.position;
    this.#atEnd(() => use(this.flow.text(from, this.flow.position)));
  }

  #capture(facts: Facts, key: string, value?: string): void {
    if (value === undefined) this.#withText((text) => facts.add(key, text));
    else facts.add(key, value);
  }

  #mark(kind: Mark['kind'], value?: string): void {
    const { from, to, prose } = this.flow.begin();
    const mark = { from, to, prose, kind, value };
    this.marks.push(mark);
    this.#atEnd(() => this.flow.end(mark));
  }

  #markContent(kind: Mark['kind']): void {
    this.#mark(kind);
    if (kind !== 'named') this.#count('content');
  }

  #markBlock(tag: Tag): void {
    const claim = contentClaim(tag, this.#inside.content > 0);
    if (claim) this.#markContent(claim);
    else if (seemsSurrounding(tag, this.#inside)) this.#mark('surrounding');
    if (tag.name === 'article' || tag.name === 'section') this.#count('article');
  }

  #dropIfNotText(tag: Tag, isIgnored: boolean): void {
    const { isInHeading } = this.#anchors;
    const isSure = isIgnored || isFurniture(tag, isInHeading);
    const ornament = isSure ? undefined : ornamentText(tag, isInHeading);
    if (!isSure && !ornament) return;

    const span = this.flow.begin();
    const marks = this.marks.length;
    const headings = this.headings.length;
    this.#atEnd(() => {
      this.flow.end(span);
      if (ornament && !ornament.test(this.flow.text(span.from, span.to))) return;
      // An end tag is missing, or the page hides itself until a script has run.
      if (!isIgnored && this.marks.slice(marks).some(isLandmark)) return;
      this.flow.retract(span);
      this.marks.length = marks;
      this.headings.length = headings;
    });
  }

  #readHeading(tag: Tag): void {
    const heading = this.#anchors.begin(tag);
    this.headings.push(heading);
    this.#atEnd(() => {
      this.#anchors.end(heading);
      if (tag.name === 'h1' && !this.#inside.excluded) this.facts.add('<h1>', heading.title);
    });
  }

  #readPagefind(attributes: Attributes): void {
    for (const attribute in attributes) {
      if (!attribute.startsWith('data-pagefind-')) continue;
      const list = attributes[attribute]!;
      const kind = attribute.slice('data-pagefind-'.length);
      if (kind === 'index-attrs') {
        for (const name of list.split(',')) this.ontext(` ${attributes[name.trim()] ?? ''} `);
      }
      const facts = this.pagefind[PAGEFIND_VALUES.findIndex((other) => other === kind)];
      if (!facts) continue;
      for (const [key, value] of readCaptures(list, attributes)) this.#capture(facts, key, value);
    }
  }

  #readFacts(tag: Tag): void {
    const { facts } = this;
    const { attributes } = tag;
    switch (tag.name) {
      case 'html':
        return facts.add('<lang>', attributes.lang ?? attributes['xml:lang']);
      case 'base':
        return facts.add('<base>', attributes.href);
      case 'title':
        return this.#capture(facts, '<title>');
      case 'meta':
        noteMeta(facts, attributes);
        if (refusalIn(facts)) this.#parser.pause();
        return;
      case 'script':
        if (attributes.type !== 'application/ld+json') return;
        return this.#withText((json) => noteLinkedData(facts, json));
      case 'a':
        if (attributes.rel?.split(' ').includes('tag')) this.#capture(facts, '<tag>');
        return;
      case 'time':
        return this.#mark('time', attributes.datetime);
      case 'img':
        return this.#mark('img', pictureOf(tag));
    }
  }
}
