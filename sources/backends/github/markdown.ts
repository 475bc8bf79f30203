/**
 * Turns Markdown into plain text by way of HTML. It uses markdown-it and not the smaller marked,
 * which takes quadratic time on unclosed emphasis and links.
 */
import MarkdownIt, { type Token } from 'markdown-it';
import { decodeEntities } from '../../../core/html/entities.js';
import { stripTags } from '../../../core/html/to-text.js';
import { splitFrontMatter, type FrontMatter } from './front-matter.js';

export interface Markdown {
  matter: FrontMatter;
  /** The first top-level heading, if the front matter has no title. It is left out of `text`. */
  heading?: string;
  text: string;
}

/** A Hugo shortcode, a Liquid tag or a heading's `{#id}`. */
const TEMPLATE_TAG = /\{[{%#][^{}`]*\}\}?/g;
const PLACEHOLDER = /\uffff(\d+)\uffff/g;
/** In MkDocs, the indented block after such a line is prose, not code. */
const ADMONITION = /^(!!!|\?\?\?\+?|===) /;

const parser = new MarkdownIt({ html: true });
const { renderer, utils } = parser;
// Only the text of links and images is rendered, so any URL is safe.
parser.validateLink = () => true;
renderer.rules.link_open = () => '';
renderer.rules.image = (tokens, at, options, env) =>
  renderer.renderInline(tokens[at].children ?? [], options, env);

function parseBlocks(markdown: string): Token[] {
  let isInAdmonition = false;
  return parser.parse(markdown, {}).flatMap((token) => {
    if (token.type === 'inline') isInAdmonition = ADMONITION.test(token.content);
    return isInAdmonition && token.type === 'code_block' ? parser.parse(token.content, {}) : token;
  });
}

/** Each block is converted alone, so that an unclosed HTML tag cannot hide the rest of the page. */
function textOf(blocks: Token[]): string {
  const texts = blocks.map((block) => stripTags(renderer.render([block], parser.options, {})));
  return decodeEntities(texts.join(' ').replace(PLACEHOLDER, ' '), utils.unescapeAll)
    .replace(/\s+/g, ' ')
    .trim();
}

export function readMarkdown(file: string): Markdown {
  const normalised = file.replace(/\r\n?/g, '\n').replace(/[\ufeff\uffff]/g, '');
  const { matter, body } = splitFrontMatter(normalised);

  // Template tags would break the links that they are in, so placeholders stand in for them during
  // parsing. Only code gets them back.
  const tags: string[] = [];
  const blocks = parseBlocks(
    body.replace(TEMPLATE_TAG, (tag) => `\uffff${tags.push(tag) - 1}\uffff`),
  );
  for (const token of blocks.flatMap((block) => block.children ?? block)) {
    if (token.tag !== 'code') continue;
    token.content = token.content.replace(PLACEHOLDER, (_, at: string) => tags[Number(at)]);
  }

  const titleAt = matter.has('title')
    ? -1
    : blocks.findIndex(({ tag, level }) => tag === 'h1' && level === 0);
  const heading = titleAt < 0 ? undefined : textOf(blocks.splice(titleAt + 1, 1)) || undefined;
  return { matter, heading, text: textOf(blocks) };
}
