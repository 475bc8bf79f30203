import { urlsOf, type Site } from '../sites/format.js';
import { labelOf } from '../urls.js';

/** Firefox takes no port in a match pattern. */
function patternsOf(urls: string[]): chrome.permissions.Permissions {
  const patterns = urls
    .map((url) => new URL(url))
    .map((url) => `${url.protocol}//${url.hostname}/*`);
  return { origins: [...new Set(patterns)] };
}

/** Prompts the user for host permissions. Call it in a click handler, before any `await`. */
export const requestAccess = (urls: string[]): Promise<boolean> =>
  chrome.permissions.request(patternsOf(urls));

/** Requests the permissions that reading a site needs, and throws if the user declines. */
export async function requireAccess(site: Pick<Site, 'root' | 'source'>): Promise<void> {
  if (await requestAccess(urlsOf(site))) return;
  throw new Error(
    `${labelOf(site.root)} cannot be read without access to it. Nothing has changed.`,
  );
}

export const hasAccess = (urls: string[]): Promise<boolean> =>
  chrome.permissions.contains(patternsOf(urls));

/** Removes the permissions for these URLs' hosts, except those that `needed` still uses. */
export async function releaseAccess(urls: string[], needed: string[]): Promise<void> {
  const kept = patternsOf(needed).origins!;
  const origins = patternsOf(urls).origins!.filter((pattern) => !kept.includes(pattern));
  if (origins.length > 0) await chrome.permissions.remove({ origins });
}
