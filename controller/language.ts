/**
 * The nearest `lang`, through shadow roots, as a tag that `Intl` accepts.
 *
 * @param observer Is made to watch every `lang` and `dir` attribute that could affect the element.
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
