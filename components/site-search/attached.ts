import { html } from 'lit';
import { css } from '../shared/css.js';
import { warnOnce } from '../../controller/warn.js';
import { dropdown } from './dropdown.js';
import { adopt } from './overlay.js';
import type { Context, Layout } from './layout.js';

const STAND_IN = 'data-sitesift-list';
const BORROWED = [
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

/** Notes the attributes that the combobox will set, and gives a function that puts them back. */
function borrow(input: Element): () => void {
  const before = BORROWED.map((name) => input.getAttribute(name));
  return () =>
    BORROWED.forEach((name, place) => {
      if (before[place] === null) input.removeAttribute(name);
      else input.setAttribute(name, before[place]);
    });
}

/**
 * A dropdown under the site's own input, which is looked up afresh each time: it may come later in
 * the page, or be swapped. An id cannot be referred to across a shadow root, so screen readers
 * follow an unseen listbox in the input's tree, and the visible list is one of plain links.
 */
export function attached(context: Context): Layout {
  const { host, combobox, message, signal, typed, preload } = context;
  const tree = host.getRootNode() as Document | ShadowRoot;
  const input = (): HTMLInputElement | null =>
    tree.getElementById(host.for!) as HTMLInputElement | null;
  const popup = dropdown(context, input);
  const list = document.createElement('div');
  let borrowed: { input: Element | null; giveBack?: () => void } | undefined;

  function engage(): void {
    const { value } = input()!;
    preload();
    host.open = true;
    host.requestUpdate();
    if (value !== host.query) typed(value);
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

  on('focusin', engage);
  on('click', engage);
  on('input', engage);
  on('pointerover', preload);
  on('keydown', combobox.handleKey);
  if (document.readyState !== 'loading') checkInput();
  else document.addEventListener('DOMContentLoaded', checkInput, { signal });
  if (input()?.matches(':focus')) engage();

  // A page restored by Turbo or htmx holds a copy of the last one.
  host.querySelector(`:scope>[${STAND_IN}]`)?.remove();
  Object.assign(list, { role: 'listbox', id: `${host.for}-sitesift` }).toggleAttribute(STAND_IN);
  adopt(host, [styles], signal);
  signal.addEventListener('abort', () => {
    borrowed?.giveBack?.();
    list.remove();
  });

  return {
    input,
    render: (_box, panel, status) => popup.render(html`<slot></slot>`, panel, status),
    updated(hasContent) {
      const current = input();
      if (current !== borrowed?.input) {
        borrowed?.giveBack?.();
        borrowed = { input: current, giveBack: current ? borrow(current) : undefined };
      }
      popup.updated!(hasContent);
    },
    standIn() {
      const { options } = combobox;
      while (list.children.length > options.length) list.lastChild!.remove();
      options.forEach((option, position) => {
        const copy = list.children[position] ?? list.appendChild(document.createElement('div'));
        const source = option.querySelector('slot')?.assignedElements()[0] ?? option;
        const text = source.textContent.trim().replace(/\s+/g, ' ');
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
