import { Parser } from 'htmlparser2';
import { commonFolder, foldersOf, isUnder, originOf, webUrl } from '../urls.js';

export interface PageTag {
  name: string;
  attributes: Partial<Record<string, string>>;
  /** The text of a script. */
  text: string;
  parent?: PageTag;
}

/** A page's tags, parsed from its HTML. The background has no DOM, and must run no page script. */
export class PageTags {
  readonly tags: PageTag[] = [];
  readonly #base: string;

  constructor(
    readonly url: string,
    html: string,
  ) {
    let open: PageTag | undefined;
    new Parser({
      onopentag: (name, attributes) =>
        this.tags.push((open = { name, attributes, text: '', parent: open })),
      ontext: (text) => open?.name === 'script' && (open.text += text),
      onclosetag: () => (open = open?.parent),
    }).end(html);
    this.#base = webUrl(this.named('base')[0]?.attributes.href, url) ?? url;
  }

  named(...names: string[]): PageTag[] {
    return this.tags.filter(({ name }) => names.includes(name));
  }

  /** Resolves links against the page, and drops those that are not HTTP(S). */
  resolve(links: (string | undefined)[]): string[] {
    return links.flatMap((link) => webUrl(link, this.#base) ?? []);
  }

  get lang(): string | undefined {
    return this.named('html')[0]?.attributes.lang;
  }

  /** The links that a crawler may follow. */
  get links(): string[] {
    const isNofollow = this.named('meta').some(
      ({ attributes: { name, content = '' } }) =>
        name?.toLowerCase() === 'robots' && /\b(nofollow|none)\b/i.test(content),
    );
    const anchors = this.named('a', 'area').filter(
      (tag) => !hasRel(tag, 'nofollow') && !('download' in tag.attributes),
    );
    return isNofollow ? [] : this.resolve(anchors.map(({ attributes }) => attributes.href));
  }

  /** The site's likely root: the deepest folder that holds both the page and its style sheets. */
  get home(): string {
    const [top, ...folders] = foldersOf(this.url);
    const own = (urls: string[]): string[] => urls.filter((url) => originOf(url) === originOf(top));
    const styles = this.named('link').filter((tag) => hasRel(tag, 'stylesheet'));
    const assets = own(this.resolve(styles.map(({ attributes }) => attributes.href)));
    if (assets.length > 0) return commonFolder(this.url, assets);
    // Without style sheets, use the highest linked folder if all links stay inside it.
    const links = own(this.links).map((url) => url.replace(/(index\.html?)?([?#].*)?$/, ''));
    const linked = folders.find((folder) => links.includes(folder));
    return linked && links.every((url) => isUnder(url, linked)) ? linked : top;
  }
}

export const hasRel = ({ attributes }: PageTag, rel: string): boolean =>
  !!attributes.rel?.toLowerCase().split(/\s+/).includes(rel);
