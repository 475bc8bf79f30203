import type { Format } from '../types.js';
import { locationOf } from './site-root.js';

/** Documenter.jl: a record for each heading, docstring and paragraph. */
export const readDocumenter: Format = () => ({
  keys: { url: locationOf, title: 'page', headings: 'title', location: false, category: false },
  formats: { '*': 'text' },
});
