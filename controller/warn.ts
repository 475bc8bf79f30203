const warned = new Set<string>();

/** Logs a warning once, however many cards or searches cause it. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`sitesift: ${message}`);
  warned.add(message);
}
