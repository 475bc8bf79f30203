/** The parameters of the page's address. */
export const readParams = (): URLSearchParams => new URLSearchParams(location.search);

/** Escapes only what a query string needs, so that the address stays readable. */
const encode = (name: string, value: string): string =>
  String(new URLSearchParams({ [name]: value })).replace(/%(2C|2F|3A)/g, decodeURIComponent);

/**
 * Sets some parameters of the page's address; an empty value removes one, and a list repeats it.
 * Other parameters stay exactly as they were written, and so do the hash and `history.state`.
 */
export function writeParams(
  params: Record<string, string | string[] | null | undefined>,
  method: 'replaceState' | 'pushState' = 'replaceState',
): void {
  const isForeign = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((name) => !Object.hasOwn(params, name));
  const url = new URL(location.href);
  url.search = [
    ...url.search.slice(1).split('&').filter(isForeign),
    ...Object.entries(params).flatMap(([name, values]) =>
      [values || []].flat().map((value) => encode(name, value)),
    ),
  ].join('&');
  try {
    if (url.href !== location.href) history[method](history.state, '', url);
  } catch {
    // A sandboxed frame refuses, and so does Safari when asked often. The search goes on.
  }
}
