import { SitesiftError } from '../../core/errors.js';
import { download } from '../../sources/download.js';
import { parse } from '../../sources/parse.js';
import { XmlText } from '../../sources/syntax/text.js';
import { parseXml, type XmlElement } from '../../sources/syntax/xml.js';
import { gatedFetch } from '../network/gate.js';
import { foldersOf, isUnder, originOf, webUrl } from '../urls.js';
import type { Robots } from './robots.js';

const MAX_FILES = 30;

async function readSitemap(url: string, signal: AbortSignal): Promise<XmlElement | undefined> {
  try {
    const { bytes, source } = await download(url, { fetch: gatedFetch, signal });
    const data = await parse(bytes, source);
    return data instanceof XmlText ? parseXml(data.xml, source) : undefined;
  } catch (error) {
    if (!(error instanceof SitesiftError) || error.code === 'network') throw error;
  }
}

/** Lists the sitemaps' pages under a root. It stops once it has more than `limit`. */
export async function sitemapPages(
  root: string,
  robots: Robots,
  limit: number,
  signal: AbortSignal,
): Promise<string[]> {
  const pages = new Set<string>();
  const fetched = new Set<string>();

  async function read(link: string | undefined): Promise<void> {
    const url = webUrl(link, root);
    if (!url || originOf(url) !== originOf(root) || !robots.allows(url)) return;
    if (fetched.has(url) || fetched.size >= MAX_FILES || pages.size > limit) return;
    fetched.add(url);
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
