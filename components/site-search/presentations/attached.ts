import { css, html } from 'lit';
import { warnOnce } from '../../../controller/warn.js';
import { dropdown } from './dropdown.js';
import { addStyles } from './overlay.js';
import type { Context, Presentation } from './presentation.js';

const LISTBOX_ATTRIBUTE = 'data-sitesift-list';
const COMBOBOX_ATTRIBUTES = [
  'role',
  'autocomplete',
  'aria-autocomplete',
  'aria-haspopup',
  'aria-controls',
  'aria-expanded',
  'aria-activedescendant',
];

const styles = css`
  :host {
    display: contents;
  }

  ::slotted([data-sitesift-list]) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** Saves the attributes that the combobox will set, and returns a function that restores them. */
function saveAttributes(input: Element): () => void {
  const before = COMBOBOX_ATTRIBUTES.map((name) => input.getAttribute(name));
  return () =>
    COMBOBOX_ATTRIBUTES.forEach((name, at) => {
      if (before[at] === null) input.removeAttribute(name);
      else input.setAttribute(name, before[at]);
    });
}

/**
 * A dropdown under the site's own input, which is looked up each time: it may come later in
 * the page, or be swapped. An id cannot be referred to across a shadow root, so screen readers
 * follow a hidden listbox in the input's tree, and the visible list holds plain links.
 */
export function attached(context: Context): Presentation {
  const { host, combobox, message, signal, setQuery, preload, open } = context;
  const tree = host.getRootNode() as Document | ShadowRoot;
  const input = (): HTMLInputElement | null =>
    tree.getElementById(host.for!) as HTMLInputElement | null;
  const popup = dropdown(context, input);
  const list = document.createElement('div');
  let saved: { input: Element | null; restore?: () => void } | undefined;

  function onUse(): void {
    const { value } = input()!;
    open();
    host.requestUpdate();
    if (value !== host.query) setQuery(value);
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const filtered = (event: Event): unknown =>
      event.target === input() && listener(event as HTMLElementEventMap[Type]);
    tree.addEventListener(type, filtered, { signal, capture: true });
  }

  function checkInput(): void {
    if (!input()) warnOnce(`No input has the id "${host.for}". Check the for attribute.`);
    host.requestUpdate();
  }

  on('focusin', onUse);
  on('click', onUse);
  on('input', onUse);
  on('pointerover', preload);
  on('keydown', combobox.handleKey);
  if (document.readyState !== 'loading') checkInput();
  else document.addEventListener('DOMContentLoaded', checkInput, { signal });
  if (input()?.matches(':focus')) onUse();

  // A page restored by Turbo or htmx holds a copy of the previous listbox.
  host.querySelector(`:scope>[${LISTBOX_ATTRIBUTE}]`)?.remove();
  Object.assign(list, { role: 'listbox', id: `${host.for}-sitesift` }).toggleAttribute(
    LISTBOX_ATTRIBUTE,
  );
  addStyles(host, [styles], signal);
  signal.addEventListener('abort', () => {
    saved?.restore?.();
    list.remove();
  });

  return {
    input,
    render: (_box, panel, status) => popup.render(html`<slot></slot>`, panel, status),
    updated(hasContent) {
      const current = input();
      if (current !== saved?.input) {
        saved?.restore?.();
        saved = { input: current, restore: current ? saveAttributes(current) : undefined };
      }
      popup.updated!(hasContent);
    },
    hiddenListbox() {
      const { options } = combobox;
      while (list.children.length > options.length) list.lastChild!.remove();
      options.forEach((option, position) => {
        const copy = list.children[position] ?? list.appendChild(document.createElement('div'));
        // An author's card is slotted, so the option's own text is only what follows it.
        const card = option.querySelector('slot')?.assignedElements()[0];
        const text = `${card?.textContent ?? ''} ${option.textContent}`.trim().replace(/\s+/g, ' ');
        if (copy.textContent !== text) copy.textContent = text;
        copy.setAttribute('role', 'option');
        (copy as HTMLElement).onclick = () => combobox.follow(position);
      });
      list.hidden = !host.open || options.length === 0;
      list.setAttribute('aria-label', message('list'));
      if (list.parentNode !== host) host.append(list);
      return list;
    },
  };
}
