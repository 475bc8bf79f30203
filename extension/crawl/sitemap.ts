import { SitesiftError } from '../../core/errors.js';
import { download } from '../../sources/download.js';
import { parse } from '../../sources/parse.js';
import { XmlText } from '../../sources/syntax/text.js';
import { parseXml, type XmlElement } from '../../sources/syntax/xml.js';
import { foldersOf, isUnder, originOf, webUrl } from '../urls.js';
import type { Robots } from './robots.js';

const MAX_FILES = 30;

async function readSitemap(url: string, signal: AbortSignal): Promise<XmlElement | undefined> {
  try {
    const { bytes, source } = await download(url, { fetch, signal });
    const data = await parse(bytes, source);
    return data instanceof XmlText ? parseXml(data.xml, source) : undefined;
  } catch (error) {
    if (!(error instanceof SitesiftError) || error.code === 'network') throw error;
  }
}

/** The pages under a root that the site's sitemaps list. It stops looking once it has more than `limit`. */
export async function listedPages(
  root: string,
  robots: Robots,
  limit: number,
  signal: AbortSignal,
): Promise<string[]> {
  const pages = new Set<string>();
  const asked = new Set<string>();

  async function read(link: string | undefined): Promise<void> {
    const url = webUrl(link, root);
    if (!url || originOf(url) !== originOf(root) || !robots.allows(url)) return;
    if (asked.has(url) || asked.size >= MAX_FILES || pages.size > limit) return;
    asked.add(url);
    const sitemap = await readSitemap(url, signal);
    for (const entry of sitemap?.all('url') ?? []) {
      const page = webUrl(entry.first('loc'), url);
      if (page && isUnder(page, root) && robots.allows(page)) pages.add(page);
    }
    for (const entry of sitemap?.all('sitemap') ?? []) await read(entry.first('loc'));
  }

  for (const url of robots.sitemaps) await read(url);
  for (const folder of foldersOf(root).reverse()) {
    if (folder === root || pages.size === 0) await read(`${folder}sitemap.xml`);
  }
  return [...pages];
}
