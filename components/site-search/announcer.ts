const PAUSE_MS = 400;

type Announce = (root: ParentNode, query: string, text: string, isTyping: boolean) => void;

/** Tells a screen reader each outcome once: when typing pauses, and not again for a longer list. */
export function announcer(): Announce {
  let last: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (root, query, text, isTyping) => {
    if (last === (last = `${query}\n${text}`)) return;
    const region = root.querySelector('[role=status]')!;
    clearTimeout(timer);
    region.textContent = isTyping ? '' : text;
    if (isTyping) timer = setTimeout(() => (region.textContent = text), PAUSE_MS);
  };
}
