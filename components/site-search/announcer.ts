const PAUSE_MS = 400;

type Announce = (root: ParentNode, query: string, text: string, isTyping: boolean) => void;

/** Announces each result to screen readers once, when typing pauses. Showing more is silent. */
export function announcer(): Announce {
  let last: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (root, query, text, isTyping) => {
    const key = `${query}\n${text}`;
    if (key === last) return;
    last = key;
    const region = root.querySelector('[role=status]')!;
    clearTimeout(timer);
    region.textContent = isTyping ? '' : text;
    if (isTyping) timer = setTimeout(() => (region.textContent = text), PAUSE_MS);
  };
}
