const warned = new Set<string>();

/** Tells the author once, however many cards or searches have the fault. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`sitesift: ${message}`);
  warned.add(message);
}
