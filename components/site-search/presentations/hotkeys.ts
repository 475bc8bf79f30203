import type { Context } from './presentation.js';

function isField(target: HTMLElement): boolean {
  // If an element has the focus but is not focusable, the focus is in its closed shadow root.
  const hidesFocus = target.matches(':focus:not(body,[tabindex])') && target.tabIndex < 0;
  return hidesFocus || target.matches(':read-write,input,textarea,select,[role=textbox]');
}

/** Whether a key asks for the modal: Ctrl or Cmd with K anywhere, or `/` outside a field. */
function isHotkey(event: KeyboardEvent): boolean {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.defaultPrevented || event.repeat || event.isComposing) return false;
  if (!ctrlKey && !metaKey) {
    const [target] = event.composedPath();
    return key === '/' && !(target instanceof HTMLElement && isField(target));
  }
  // On a Cyrillic or Greek layout the key is known only by its position.
  return !altKey && !shiftKey && (/^[ -~]$/.test(key) ? /k/i.test(key) : code === 'KeyK');
}

/** Opens and closes the modal by its keys, until the signal aborts. */
export function listenForHotkeys({ host, signal, focus }: Context): void {
  const listener = (event: KeyboardEvent): void => {
    // A dialog in a hidden part of the page would block the page and show nothing.
    if (!host.hotkeys || !isHotkey(event) || !host.getClientRects().length) return;
    event.preventDefault();
    if (host.open && event.key !== '/') host.open = false;
    else focus();
  };
  document.addEventListener('keydown', listener, { signal });
}
