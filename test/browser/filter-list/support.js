import { resetMouse, sendMouse, setViewport } from '@web/test-runner-commands';
import '../../../dist/filter-list.js';

const book = (title, author, price, rating, more) => ({
  ...{ title, url: `/${title.toLowerCase()}/`, author, price, rating },
  ...more,
});

export const BOOKS = [
  book('Anchor', 'Ada', 0, 7, { inStock: false, tags: ['sea'], genre: 'Fiction > Crime' }),
  book('Bridge', 'Ada', 4, 6, { inStock: true, tags: ['sea', 'war'], genre: 'Fiction > Crime' }),
  book('Candle', 'Ada', '12.50', 9, { inStock: true, tags: ['war'], genre: 'Fiction > Saga' }),
  book('Desert', 'Ben', 100, 10, { inStock: true, tags: ['war', 'sun'], genre: 'History' }),
  book('Ember', 'Ben', 20, 5, { inStock: true, tags: ['sun'], genre: 'History' }),
  book('Forest', 'Cy', null, 8),
];

export const numbered = (count, more = () => {}) =>
  Array.from({ length: count }, (_, n) => ({ title: `Item ${n}`, url: `/${n}/`, ...more(n) }));

export const stage = document.body.appendChild(document.createElement('main'));

export function useStage() {
  beforeEach(() => setViewport({ width: 1100, height: 900 }));
  afterEach(async () => {
    stage.replaceChildren();
    for (const name of stage.getAttributeNames()) stage.removeAttribute(name);
    await resetMouse();
  });
}

export const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** Puts markup on the stage, gives its last list the records, and waits for the first outcome. */
export async function mount(markup, data) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  const list = holder.querySelector('filter-list');
  stage.append(holder);
  if (data) list.data = data;
  await Promise.race([next(list, 'sitesift-results'), next(list, 'sitesift-error')]);
  return list;
}

export const mountBooks = (attributes = '', children = '') =>
  mount(`<filter-list ${attributes}>${children}</filter-list>`, BOOKS);

export const parts = (root, name) => [
  ...(root.shadowRoot ?? root).querySelectorAll(`[part~="${name}"]`),
];
export const part = (root, name) => parts(root, name)[0];
export const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
export const texts = (root, name) => parts(root, name).map(textOf);
export const titles = (list) => texts(list, 'title');
export const focused = (list) => list.shadowRoot.activeElement;

export const facet = (list, label) =>
  parts(list, 'facet').find((it) => textOf(part(it, 'facet-label')) === label);
export const rows = (list, label) => texts(facet(list, label), 'facet-value');
export const checkbox = (list, value) => list.shadowRoot.querySelector(`input[value="${value}"]`);

/** Does something, and waits until the list has no search under way and nothing left to draw. */
export async function settle(list, action) {
  await action;
  await list.updateComplete;
  while (part(list, 'results').ariaBusy === 'true') {
    await Promise.race([next(list, 'sitesift-results'), next(list, 'sitesift-error')]);
  }
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export function click(list, element) {
  element.scrollIntoView({ block: 'nearest' });
  return settle(list, sendMouse({ type: 'click', position: centreOf(element) }));
}
