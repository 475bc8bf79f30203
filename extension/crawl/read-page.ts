import { SitesiftError } from '../../core/errors.js';
import { readStream } from '../../sources/download.js';
import { decodePage } from '../../sources/syntax/page-encoding.js';
import { extractPage, type ExtractedPage } from '../../extract/extract.js';
import { PageTags } from '../discovery/page.js';
import { isTransientFailure, BlockedError } from '../network/errors.js';
import { fetchAndRead } from '../network/gate.js';

interface PageResult {
  /** Unset if the URL is missing, is not HTML, or is marked noindex. */
  page?: ExtractedPage;
  links(): string[];
}

const NO_PAGE: PageResult = { links: () => [] };

async function readHtml(
  url: string,
  response: Response,
): Promise<{ html: string; response: Response } | undefined> {
  const type = response.headers.get('content-type') ?? 'text/html';
  if (!response.ok || !/html/i.test(type)) {
    await response.body?.cancel();
    if (!isTransientFailure(response)) return undefined;
    throw new SitesiftError(
      'http',
      `${url} answered with HTTP ${response.status}. Try again later.`,
    );
  }
  const bytes = await readStream(response.body, url);
  return { html: decodePage(bytes, { name: url, contentType: type, warnings: [] }), response };
}

/** Fetches a page as text. Resolves with undefined if the URL has no HTML page. */
export const fetchPage = (
  url: string,
  init: RequestInit & { signal: AbortSignal },
): ReturnType<typeof readHtml> => fetchAndRead(url, init, (response) => readHtml(url, response));

/** @throws If the failure is transient, so that the page may be readable later. */
export async function readPage(url: string, signal: AbortSignal): Promise<PageResult> {
  try {
    // Omit cookies, so that following a link cannot act for the user, such as by signing out.
    const fetched = await fetchPage(url, { signal, credentials: 'omit' });
    if (!fetched) return NO_PAGE;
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
    const isPermanent = error instanceof SitesiftError && /format|limit/.test(error.code);
    if (isPermanent || error instanceof BlockedError) return NO_PAGE;
    throw error;
  }
}
