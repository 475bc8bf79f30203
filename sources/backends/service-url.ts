import { SitesiftError } from '../../core/errors.js';

/** Splits `scheme:a/b?name=value`. A message never quotes it, since it may hold a key. */
export function parseServiceUrl(
  url: string,
  isKnown: (parameter: string) => boolean,
  example: string,
): { path: string[]; params: URLSearchParams; refuse: (problem: string) => SitesiftError } {
  const [, scheme, path, query = ''] = /^(\w+):([^?]*)(?:\?(.*))?$/s.exec(url.trim())!;
  const refuse = (problem: string) =>
    new SitesiftError('option', `The ${scheme}: address ${problem}. Write it as ${example}`);
  // A key may hold a plus sign, and a long attribute may be broken into lines.
  const params = new URLSearchParams(query.replaceAll('+', '%2B').replace(/\s*&\s*/g, '&'));
  for (const [name, value] of params) {
    if (!isKnown(name)) throw refuse(`has an unknown parameter${value && ` "${name}"`}`);
  }
  try {
    return { path: path.trim().split('/').filter(Boolean).map(decodeURIComponent), params, refuse };
  } catch {
    throw refuse('has a stray "%"');
  }
}
