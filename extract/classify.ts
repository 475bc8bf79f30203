/** Tells content from boilerplate by an element's name and attributes. */

import type { Tag } from './tag.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** Matches a `class` attribute that has a class which fits one of these patterns. */
const anyClass = (...names: string[]): RegExp =>
  new RegExp(`(?:^|\\s)(?:${names.join('|')})(?:\\s|$)`, 'i');

/** Elements whose children are neither text nor metadata of the page. */
export const NON_TEXT_TAGS = words(
  'annotation audio canvas iframe noembed noframes noscript object rp rt script select style svg template textarea title video',
);

const BOILERPLATE_TAGS = words('nav footer dialog site-search');
const BOILERPLATE_ROLES = words('navigation banner contentinfo search dialog menu menubar tooltip');

const DECORATION_CLASSES = anyClass(
  'sr-only|visually-?hidden|screen-reader-text|skip-(?:link|to-content)|tooltip-?text',
  'material-(?:icons|symbols)[\\w-]*|footnote-(?:back)?ref',
  // Sphinx, MkDocs and rustdoc put these beside every item.
  'headerlink|viewcode-link|md-source-file|srclink|out-of-band|notable-traits|test-arrow|hideme',
);

const LINE_NUMBER_CLASSES = anyClass('lnt?|linenos?|linenodiv|(?:src-)?line-?numbers?|gutter');
const DIGITS = /^[\d\s]*$/;
const PERMALINK_SYMBOL = /^[\s#¶§🔗⚓↩\u200b\ue000-\uf8ff]*\ufe0e?$/u;

const BOILERPLATE_NAMES = anyClass(
  '(?:[a-z]+[-_]+)?(?:nav|navbar|navheader|navfooter|navigation|breadcrumbs?|toc|pagination|pager)',
  '(?:site|page|global|top)[-_]?(?:footer|menu|bar)|(?:site|global)[-_]?header',
  'menu-?bar|masthead|sphinxsidebar|table-?of-?contents|toctree-wrapper',
  'comments|related(?:-posts)?|(?:social-)?share(?:-buttons)?|cookie-(?:banner|consent|notice)',
);

/** Inside an article these may be content, such as a restaurant's menu or an author's aside. */
const BOILERPLATE_OUTSIDE_ARTICLES = anyClass('(?:[a-z]+[-_]+)?sidebar|menu|footer');

const DECORATIVE_IMAGE = /(?<![a-z])(?:logo|(?:fav)?icon|avatar|badge|emoji)s?(?![a-z])/i;

const CONTENT_NAMES = anyClass(
  '(?:(?:main|page|post|entry|article|body)[-_]?)?content|main|markdown-body',
);

/** Whether an element is never part of a page's own text. */
export function isBoilerplate(tag: Tag, isInHeading: boolean): boolean {
  const { name, role, classes } = tag;
  return (
    BOILERPLATE_TAGS.has(name) ||
    // A button in a heading holds the heading's text, as in an accordion.
    (name === 'button' && !isInHeading) ||
    (tag.isAriaHidden && role !== 'tabpanel') ||
    (role !== '' && BOILERPLATE_ROLES.has(role)) ||
    (classes !== '' && DECORATION_CLASSES.test(classes)) ||
    tag.href.startsWith('javascript:')
  );
}

/** For what may be a line number or a heading's permalink: the pattern of text that confirms it. */
export function decorationPattern(tag: Tag, isInHeading: boolean): RegExp | undefined {
  const { classes, style } = tag;
  if (isInHeading && tag.href.includes('#')) return PERMALINK_SYMBOL;
  // Some highlighters put such a class on the code itself, so the name alone proves nothing.
  if (
    (classes && LINE_NUMBER_CLASSES.test(classes)) ||
    (style && /user-select: ?none/.test(style))
  ) {
    return DIGITS;
  }
}

/**
 * Whether a block looks like boilerplate, such as a sidebar. `MainContent` makes the decision.
 *
 * @param inside How many open elements hold content, and how many are articles or sections.
 */
export function mayBeBoilerplate(tag: Tag, inside: { content: number; article: number }): boolean {
  const { name, classes, id } = tag;
  if (name === 'body' || name === 'html') return false;
  if (name === 'form' || (tag.isHidden && tag.role !== 'tabpanel')) return true;
  if (classes && BOILERPLATE_NAMES.test(classes)) return true;
  if (inside.article) return false;
  if (classes && BOILERPLATE_OUTSIDE_ARTICLES.test(classes)) return true;
  if (inside.content) return false;
  // A section's id is made from its heading, which may well be "Comments".
  const isPlainDiv = name === 'div' && !/\bsection\b/.test(classes);
  return (
    name === 'header' ||
    name === 'aside' ||
    (isPlainDiv && (BOILERPLATE_NAMES.test(id) || BOILERPLATE_OUTSIDE_ARTICLES.test(id)))
  );
}

/** An image's URL, unless the image is too small or too decorative to represent its page. */
export function imageUrlOf({ classes, attributes }: Tag): string | undefined {
  const { width = '', src, 'data-src': url = src } = attributes;
  const isSmall = parseInt(width) < 64 && !width.endsWith('%');
  if (!url || isSmall || url.startsWith('data:')) return undefined;
  return DECORATIVE_IMAGE.test(`${classes} ${url}`) ? undefined : url;
}

/** How a block is marked as the main content, if it is. `named` means by its id or class. */
export function contentKindOf(
  { name, classes, id, role, isHidden }: Tag,
  isInContent: boolean,
): 'main' | 'article' | 'named' | undefined {
  if (isHidden) return undefined;
  if (name === 'main' || role === 'main') return 'main';
  if (name === 'article') return 'article';
  if (!isInContent && (CONTENT_NAMES.test(id) || CONTENT_NAMES.test(classes))) return 'named';
}
