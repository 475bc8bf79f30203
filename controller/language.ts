/**
 * The nearest `lang`, through shadow roots, as a tag that `Intl` accepts.
 *
 * @param observer Is told from now on of whatever may change the language or its direction.
 */
export function languageOf(element: Element, observer?: MutationObserver): string | undefined {
  const root = element.getRootNode();
  const tag = element.closest('[lang]')?.getAttribute('lang');
  observer?.observe(root, { subtree: true, attributeFilter: ['lang', 'dir'] });
  try {
    return tag === undefined && root instanceof ShadowRoot
      ? languageOf(root.host, observer)
      : String(new Intl.Locale(tag!.replaceAll('_', '-')));
  } catch {
    // There is no tag, or it is empty or malformed.
    return undefined;
  }
}
