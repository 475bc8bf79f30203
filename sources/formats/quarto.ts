import type { Format } from '../types.js';

/** Quarto, where `section` is a heading within the page. */
export const readQuarto: Format = () => ({
  keys: { headings: 'section', crumbs: false },
  formats: { content: 'escaped' },
});
