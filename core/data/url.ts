/** Undefined if the result is no URL, as for a relative link without a base. */
export function resolveUrl(link: string | URL, base?: string): string | undefined {
  try {
    return new URL(link, base).href;
  } catch {
    return undefined;
  }
}

/** Whether following a link could run code. A `data:` picture is safe where it is only shown. */
export function isUnsafeLink(link: string, isImage?: boolean): boolean {
  // A browser reads the scheme without control characters and spaces.
  const scheme = /^(?:javascript:|vbscript:|data:(image\/)?)/i.exec(link.replace(/[^!-~]/g, ''));
  return !!scheme && !(isImage && scheme[1]);
}
