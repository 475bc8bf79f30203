/** Undefined if the result is no URL, as for a relative link without a base. */
export function resolveUrl(link: string | URL, base?: string): string | undefined {
  try {
    return new URL(link, base).href;
  } catch {
    return undefined;
  }
}
