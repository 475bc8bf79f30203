import { SitesiftError } from '../../core/errors.js';
import { readStream } from '../../sources/download.js';
import { decodePage } from '../../sources/syntax/page-encoding.js';
import { extractPage, type ExtractedPage } from '../../extract/extract.js';
import { PageTags } from '../discovery/page.js';
import { isPassingFailure, OffLimits } from '../network/errors.js';

interface PageReading {
  /** Unset for what is missing, is no page, or asks not to be found. */
  page?: ExtractedPage;
  links(): string[];
}

const NOTHING: PageReading = { links: () => [] };

/** Fetches a page as text. Undefined if there is none at this address. */
export async function fetchPage(
  url: string,
  init: RequestInit,
): Promise<{ html: string; response: Response } | undefined> {
  const response = await fetch(url, init);
  const type = response.headers.get('content-type') ?? 'text/html';
  if (!response.ok || !/html/i.test(type)) {
    await response.body?.cancel();
    if (!isPassingFailure(response)) return undefined;
    throw new SitesiftError(
      'http',
      `${url} answered with HTTP ${response.status}. Try again later.`,
    );
  }
  const bytes = await readStream(response.body, url);
  return { html: decodePage(bytes, { name: url, contentType: type, warnings: [] }), response };
}

/** @throws If the page may be readable later. */
export async function readPage(url: string, signal: AbortSignal): Promise<PageReading> {
  try {
    // Without cookies, following a link cannot act in the reader's name, such as to sign out.
    const fetched = await fetchPage(url, { signal, credentials: 'omit' });
    if (!fetched) return NOTHING;
    const { html, response } = fetched;
    const directives = response.headers.get('x-robots-tag') ?? '';
    const extraction = extractPage(html, response.url);
    return {
      page:
        'record' in extraction && !/\b(noindex|none)\b/i.test(directives) ? extraction : undefined,
      links: () =>
        /\b(nofollow|none)\b/i.test(directives) ? [] : new PageTags(response.url, html).links,
    };
  } catch (error) {
    const isLasting = error instanceof SitesiftError && /format|limit/.test(error.code);
    if (isLasting || error instanceof OffLimits) return NOTHING;
    throw error;
  }
}
