import { decodeHTML, escapeUTF8 } from 'entities';
import Slugger from 'github-slugger';
import { Marked, type Tokens } from 'marked';

export interface Rendered {
  html: string;
  title: string;
  sections: { id: string; title: string; content: string }[];
}

const plainText = (html: string): string =>
  decodeHTML(html.replace(/<\/t[dh]>/g, ' ').replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();

/**
 * Renders a page of the manual, with GitHub's heading anchors so that its links keep working.
 * Gives its HTML and title, and its text cut at the headings.
 */
export function renderMarkdown(markdown: string): Rendered {
  const slugger = new Slugger();
  const marked = new Marked({
    walkTokens(token) {
      if (token.type !== 'link') return;
      const link = token as Tokens.Link;
      if (!URL.canParse(link.href)) link.href = link.href.replace(/\.md(?=#|$)/, '.html');
    },
    renderer: {
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens);
        const id = escapeUTF8(slugger.slug(plainText(html)));
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },
    },
  });
  // What may scroll sideways must be reachable by keyboard.
  const html = marked
    .parse(markdown, { async: false })
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  const sections = [...html.matchAll(/<h\d id="(.*?)">(.*?)<\/h\d>(.*?)(?=<h\d id=|$)/gs)].map(
    ([, id, heading, body]) => ({ id, title: plainText(heading), content: plainText(body) }),
  );
  return { html, title: sections[0]?.title ?? 'Untitled', sections };
}
