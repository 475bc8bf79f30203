import robotsModule from 'robots-parser';
import { SitesiftError } from '../../core/errors.js';
import { isTransientFailure, BlockedError } from '../network/errors.js';
import { fetchAndRead } from '../network/gate.js';

const AGENT = 'sitesift';
/** The package's types declare a default export, where it has `module.exports`. */
const robotsParser = robotsModule as unknown as typeof robotsModule.default;

export interface Robots {
  allows(url: string): boolean;
  /** The pause between requests that the site asks for, in milliseconds. */
  delay: number;
  sitemaps: string[];
}

/** Per RFC 9309, a missing robots.txt allows everything, and a server error allows nothing. */
export async function readRobots(root: string, signal: AbortSignal): Promise<Robots> {
  const url = new URL('/robots.txt', root).href;
  const text = await fetchAndRead(url, { signal, credentials: 'omit' }, async (response) => {
    if (!isTransientFailure(response)) return response.ok ? response.text() : '';
    const message = `${url} answered with HTTP ${response.status}, so the site's rules are unknown. Try again later.`;
    throw new SitesiftError('http', message);
  }).catch((error: unknown) => {
    if (!(error instanceof BlockedError)) throw error;
  });
  const rules = robotsParser(url, text ?? '');
  return {
    allows: (page) => rules.isAllowed(page, AGENT) === true,
    delay: (rules.getCrawlDelay(AGENT) ?? 0) * 1000,
    sitemaps: rules.getSitemaps(),
  };
}
