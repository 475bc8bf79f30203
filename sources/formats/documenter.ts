import type { Format } from '../dataset.js';
import { locationOf } from './site-root.js';

/** Documenter.jl: a record for each heading, docstring and paragraph. */
export const read: Format = () => ({
  keys: { url: locationOf, title: 'page', headings: 'title', location: false, category: false },
  formats: { '*': 'text' },
});
