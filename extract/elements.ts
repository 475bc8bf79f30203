/** What an element is for, as far as its name and attributes tell. */

import type { Tag } from './tag.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** Matches a list of classes that holds one of these. */
const anyClass = (...names: string[]): RegExp =>
  new RegExp(`(?:^|\\s)(?:${names.join('|')})(?:\\s|$)`, 'i');

/** Nothing inside these is shown as text, or says anything about the page. */
export const INERT = words(
  'annotation audio canvas iframe noembed noframes noscript object rp rt script select style svg template textarea title video',
);

const FURNITURE = words('nav footer dialog site-search');
const FURNITURE_ROLES = words('navigation banner contentinfo search dialog menu menubar tooltip');

const ORNAMENTS = anyClass(
  'sr-only|visually-?hidden|screen-reader-text|skip-(?:link|to-content)|tooltip-?text',
  'material-(?:icons|symbols)[\\w-]*|footnote-(?:back)?ref',
  // What Sphinx, MkDocs and rustdoc put beside every item.
  'headerlink|viewcode-link|md-source-file|srclink|out-of-band|notable-traits|test-arrow|hideme',
);

const GUTTERS = anyClass('lnt?|linenos?|linenodiv|(?:src-)?line-?numbers?|gutter');
const DIGITS = /^[\d\s]*$/;
const LINK_SIGN = /^[\s#¶§🔗⚓↩\u200b\ue000-\uf8ff]*\ufe0e?$/u;

const SURROUNDINGS = anyClass(
  '(?:[a-z]+[-_]+)?(?:nav|navbar|navheader|navfooter|navigation|breadcrumbs?|toc|pagination|pager)',
  '(?:site|page|global|top)[-_]?(?:footer|menu|bar)|(?:site|global)[-_]?header',
  'menu-?bar|masthead|sphinxsidebar|table-?of-?contents|toctree-wrapper',
  'comments|related(?:-posts)?|(?:social-)?share(?:-buttons)?|cookie-(?:banner|consent|notice)',
);

/** Inside an article, these are a restaurant's menu or an author's aside. */
const SURROUNDINGS_OF_ARTICLES = anyClass('(?:[a-z]+[-_]+)?sidebar|menu|footer');

const DECORATIVE_IMAGE = /(?<![a-z])(?:logo|(?:fav)?icon|avatar|badge|emoji)s?(?![a-z])/i;

const CONTENT_NAMES = anyClass(
  '(?:(?:main|page|post|entry|article|body)[-_]?)?content|main|markdown-body',
);

/** Whether an element is never part of a page's own text. */
export function isFurniture(tag: Tag, isInHeading: boolean): boolean {
  const { name, role, classes } = tag;
  return (
    FURNITURE.has(name) ||
    // A button in a heading is its title, as in a list of questions that unfold.
    (name === 'button' && !isInHeading) ||
    (tag.isAriaHidden && role !== 'tabpanel') ||
    (role !== '' && FURNITURE_ROLES.has(role)) ||
    (classes !== '' && ORNAMENTS.test(classes)) ||
    tag.href.startsWith('javascript:')
  );
}

/** The text that would show an element to be a line number or a link to its own heading. */
export function ornamentText(tag: Tag, isInHeading: boolean): RegExp | undefined {
  const { classes, style } = tag;
  if (isInHeading && tag.href.includes('#')) return LINK_SIGN;
  // Some highlighters put such a class on the code itself, so the name alone proves nothing.
  if ((classes && GUTTERS.test(classes)) || (style && /user-select: ?none/.test(style))) {
    return DIGITS;
  }
}

/**
 * Whether a block looks like something around the content, such as a sidebar.
 *
 * @param inside How many open elements hold content, and how many are articles or sections.
 */
export function seemsSurrounding(tag: Tag, inside: { content: number; article: number }): boolean {
  const { name, classes, id } = tag;
  if (name === 'body' || name === 'html') return false;
  if (name === 'form' || (tag.isHidden && tag.role !== 'tabpanel')) return true;
  if (classes && SURROUNDINGS.test(classes)) return true;
  if (inside.article) return false;
  if (classes && SURROUNDINGS_OF_ARTICLES.test(classes)) return true;
  if (inside.content) return false;
  // A section's id is made from its heading, which may well be "Comments".
  const isPlain = name === 'div' && !/\bsection\b/.test(classes);
  return (
    name === 'header' ||
    name === 'aside' ||
    (isPlain && (SURROUNDINGS.test(id) || SURROUNDINGS_OF_ARTICLES.test(id)))
  );
}

/** An image's address, unless it is too small or too plain to stand for its page. */
export function pictureOf({ classes, attributes }: Tag): string | undefined {
  const { width = '', src, 'data-src': lazy = src } = attributes;
  const isSmall = parseInt(width) < 64 && !width.endsWith('%');
  if (!lazy || isSmall || lazy.startsWith('data:')) return undefined;
  return DECORATIVE_IMAGE.test(`${classes} ${lazy}`) ? undefined : lazy;
}

/** How a block claims to hold the content, if it does. */
export function contentClaim(
  { name, classes, id, role, isHidden }: Tag,
  isInContent: boolean,
): 'main' | 'article' | 'named' | undefined {
  if (isHidden) return undefined;
  if (name === 'main' || role === 'main') return 'main';
  if (name === 'article') return 'article';
  if (!isInContent && (CONTENT_NAMES.test(id) || CONTENT_NAMES.test(classes))) return 'named';
}
