import { Parser } from 'htmlparser2';
import { commonFolder, foldersOf, isUnder, originOf, webUrl } from '../urls.js';

export interface PageTag {
  name: string;
  attributes: Partial<Record<string, string>>;
  /** The text of a script. */
  text: string;
  parent?: PageTag;
}

/** A page's tags, read from its HTML: the background has no DOM, and none of it may run. */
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

  /** The full URLs of those links that lead to the web. */
  resolve(links: (string | undefined)[]): string[] {
    return links.flatMap((link) => webUrl(link, this.#base) ?? []);
  }

  get lang(): string | undefined {
    return this.named('html')[0]?.attributes.lang;
  }

  /** The links that a crawler may follow. */
  get links(): string[] {
    const isClosed = this.named('meta').some(
      ({ attributes: { name, content = '' } }) =>
        name?.toLowerCase() === 'robots' && /\b(nofollow|none)\b/i.test(content),
    );
    const open = this.named('a', 'area').filter(
      (tag) => !hasRel(tag, 'nofollow') && !('download' in tag.attributes),
    );
    return isClosed ? [] : this.resolve(open.map(({ attributes }) => attributes.href));
  }

  /** The likely root of the site, which may be a sub-path: the folder that the page shares with its styles. */
  get home(): string {
    const [top, ...folders] = foldersOf(this.url);
    const own = (urls: string[]): string[] => urls.filter((url) => originOf(url) === originOf(top));
    const styles = this.named('link').filter((tag) => hasRel(tag, 'stylesheet'));
    const assets = own(this.resolve(styles.map(({ attributes }) => attributes.href)));
    if (assets.length > 0) return commonFolder(this.url, assets);
    // With no styles to go by, it is the highest folder whose own page is linked.
    const links = own(this.links).map((url) => url.replace(/(index\.html?)?([?#].*)?$/, ''));
    const linked = folders.find((folder) => links.includes(folder));
    return linked && links.every((url) => isUnder(url, linked)) ? linked : top;
  }
}

export const hasRel = ({ attributes }: PageTag, rel: string): boolean =>
  !!attributes.rel?.toLowerCase().split(/\s+/).includes(rel);
