import type { Format } from '../dataset.js';

/** Quarto, where `section` is a heading within the page. */
export const read: Format = () => ({
  keys: { headings: 'section', crumbs: false },
  formats: { content: 'escaped' },
});
