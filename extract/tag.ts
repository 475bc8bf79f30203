export type Attributes = Record<string, string | undefined>;

/** These do not end a word. */
const INLINE = new Set(
  'a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark mi mn mo mrow nobr q rb rp rt ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);

export const isInline = (name: string): boolean => INLINE.has(name);

/**
 * A start tag, with the attributes that are asked of every element in one fixed shape. Looking
 * them up in the parser's objects, which have hundreds of shapes, costs more than parsing does.
 */
export class Tag {
  readonly isBlock: boolean;
  readonly id: string = '';
  readonly classes: string = '';
  readonly role: string = '';
  readonly href: string = '';
  readonly style: string = '';
  readonly isHidden: boolean = false;
  readonly isAriaHidden: boolean = false;
  readonly hasPagefind: boolean = false;

  constructor(
    readonly name: string,
    readonly attributes: Attributes,
  ) {
    this.isBlock = !isInline(name);
    for (const key in attributes) {
      const value = attributes[key]!;
      if (key === 'class') this.classes = value;
      else if (key === 'href') this.href = value;
      else if (key === 'id') this.id = value;
      else if (key === 'role') this.role = value;
      else if (key === 'style') this.style = value;
      else if (key === 'hidden') this.isHidden = value !== 'until-found';
      else if (key === 'aria-hidden') this.isAriaHidden = value === 'true';
      else if (key.startsWith('data-pagefind-')) this.hasPagefind = true;
    }
  }
}
