import { SitesiftError } from '../core/errors.js';
import type { Source } from '../core/types.js';

// A page's `const SITE_DATA` is not on `window`: only its bare name reaches it.
declare const SITE_DATA: Source | null | undefined;

function lookUp(host: Element): Source | null | undefined {
  const data =
    host.querySelector(':scope>script[type="application/json"]') ??
    (typeof SITE_DATA === 'undefined' ? null : SITE_DATA);
  // An element with the id SITE_DATA answers to that name too.
  return data instanceof Element ? data.textContent : data;
}

const next = (target: EventTarget, type: string): Promise<unknown> =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The text of the host's JSON script, or else the page's `SITE_DATA`, wherever in the page it is. */
export async function findInlineData(host: Element): Promise<Source> {
  if (document.readyState === 'loading') await next(document, 'readystatechange');
  // Deferred and async scripts have all run by `load`.
  if (!lookUp(host) && document.readyState !== 'complete') {
    await Promise.race([next(document, 'DOMContentLoaded'), next(window, 'load')]);
  }
  if (!lookUp(host) && document.readyState !== 'complete') await next(window, 'load');

  const data = lookUp(host);
  if (data) return data;
  throw new SitesiftError(
    'option',
    'There is nothing to search. Set src or data, add a <script type="application/json"> child, or define SITE_DATA.',
  );
}
