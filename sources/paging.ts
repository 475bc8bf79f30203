import { SitesiftError } from '../core/errors.js';
import type { Listing, Network, SourceContext } from './types.js';
import { download } from './download.js';
import { checkSize, limitOf } from '../core/data/limits.js';
import { findListing } from './listing.js';
import { parse } from './parse.js';
import { resolveUrl } from '../core/data/url.js';

export interface Pager {
  /** The links to the pages after this one, in order. Those given together are fetched together. */
  next(page: Listing): string[];
  /** What tells this page from the others, for a server that answers every URL alike. */
  identify(page: Listing): unknown;
}

export const checkPageCount = limitOf(
  1000,
  'has more pages than the limit of 1000. Put more records on each page.',
);

async function readPage(url: string, network: Network) {
  try {
    const { bytes, source } = await download(url, network);
    const listing = await findListing(await parse(bytes, source), source);
    return { listing, source, size: bytes.length };
  } catch (error) {
    if (error instanceof SitesiftError && error.code !== 'limit') return error;
    throw error;
  }
}

/** The records of every page. A loop, or a page that fails, ends the walk with a warning. */
export async function readAllPages(
  first: Listing,
  context: SourceContext,
  pager: Pager,
): Promise<unknown[]> {
  const { name, warnings } = context;
  const pages = [first];
  const visited = new Set([context.url, pager.identify(first)]);
  const allRecords = () => pages.flatMap(({ records }) => records);
  const stop = (reason: string) => {
    warnings.push(`Reading ${name} stopped after page ${pages.length}. ${reason}`);
    return allRecords();
  };
  let pageUrl = context.url;
  let size = 0;

  for (let links; (links = pager.next(pages[pages.length - 1])).length;) {
    if (!pageUrl) return stop('Give its URL or a baseUrl, so that the rest can be found.');
    const home = new URL(pageUrl).origin;
    const urls = links.map((link) => resolveUrl(link, pageUrl) ?? link);
    // Data must not be able to send requests wherever it likes.
    const foreign = urls.find((url) => !url.startsWith(`${home}/`));
    if (foreign) return stop(`The next, ${foreign}, is on another origin. Add it as a source.`);
    const loop = `The next, ${urls[0]}, repeats an earlier page. Check the links between pages.`;
    if (visited.has(urls[0])) return stop(loop);
    checkPageCount(pages.length + urls.length, name);

    for (const page of await Promise.all(urls.map((url) => readPage(url, context)))) {
      if (page instanceof SitesiftError) return stop(page.message);
      const identity = pager.identify(page.listing);
      if (visited.has(identity)) return stop(loop);
      visited.add(identity).add(page.source.name);
      checkSize((size += page.size), name);
      pages.push(page.listing);
      warnings.push(...page.source.warnings);
      pageUrl = page.source.url;
    }
  }
  return allRecords();
}
